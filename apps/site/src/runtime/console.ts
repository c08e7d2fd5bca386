import { formatWithOptions } from 'node-inspect-extracted';
import type { Tone } from './reports.js';

export const format = (...values: unknown[]): string =>
  formatWithOptions({ depth: 6, breakLength: 60 }, ...values);

/** Sends what the program logs to `print`, written as Node would write it. */
export function redirectConsole(print: (tone: Tone, text: string) => void): void {
  const printAs =
    (tone: Tone) =>
    (...values: unknown[]): void =>
      print(tone, format(...values));

  for (const name of ['log', 'info', 'debug', 'dir', 'table', 'trace', 'group'] as const) {
    console[name] = printAs('plain');
  }
  console.warn = printAs('warning');
  console.error = printAs('error');
  console.assert = (holds: unknown, ...values: unknown[]) => {
    if (!holds) console.error('Assertion failed:', ...values);
  };
}
