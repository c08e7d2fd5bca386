import { refuse } from '@typefit/core';
import { isRecord } from './records.js';

/** Where `name` stands among the known names. Any other is refused. */
export function indexAmong(known: readonly string[], name: string): number {
  const index = known.indexOf(name);
  return index < 0 ? refuse('A name', `one of ${known.join(', ')}`, name) : index;
}

/** Refuses anything but an object with only these properties, so that a typo is noticed. */
export function assertOptions(options: unknown, known: readonly string[]): void {
  if (!isRecord(options)) refuse('options', 'an object', options);
  for (const name of Object.keys(options)) indexAmong(known, name);
}
