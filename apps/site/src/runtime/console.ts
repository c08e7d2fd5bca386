import { formatWithOptions } from 'node-inspect-extracted';
import type { Tone } from './reports.js';

export const format = (...values: unknown[]): string =>
  formatWithOptions({ depth: 6, breakLength: 60 }, ...values);

/** These keep their contents where the formatter cannot see them, and would print as empty. */
function showEntries(): void {
  for (const { name, prototype } of [FormData, URLSearchParams, Headers]) {
    Object.defineProperty(prototype, Symbol.for('nodejs.util.inspect.custom'), {
      value(this: Iterable<unknown>): string {
        return `${name} ${format([...this])}`;
      },
    });
  }
}

/** Sends what the program logs to `print`, written as Node would write it. */
export function redirectConsole(print: (tone: Tone, text: string) => void): void {
  showEntries();
  const printAs =
    (tone: Tone) =>
    (...values: unknown[]): void =>
      print(tone, format(...values));

  for (const name of ['log', 'info', 'debug', 'dir', 'table', 'trace', 'group'] as const) {
    console[name] = printAs('plain');
  }
  const startTimes = new Map<string, number>();
  console.time = (label = 'default') => void startTimes.set(label, performance.now());
  console.timeEnd = (label = 'default') => {
    const start = startTimes.get(label);
    if (start !== undefined)
      print('plain', `${label}: ${(performance.now() - start).toFixed(1)} ms`);
  };
  console.warn = printAs('warning');
  console.error = printAs('error');
  console.assert = (holds: unknown, ...values: unknown[]) => {
    if (!holds) console.error('Assertion failed:', ...values);
  };
}
