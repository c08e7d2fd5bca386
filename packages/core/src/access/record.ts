import { refuse } from '../errors/refuse.js';

export type MaybeRecord = object | null | undefined;

/** An id, a list or a promise has none of the fields, and would be denied with no word of why. */
export function checkRecord(subject: string, record: MaybeRecord, code?: string): void {
  if (record === undefined || record === null) return;
  if (typeof record !== 'object' || Array.isArray(record) || record instanceof Promise) {
    refuse(subject, 'one object with its fields, already loaded', record, code);
  }
}
