import { MAX_LIST_ROWS } from '../engine/limits.js';
import type { Entries } from '../form/form-data.js';

export const isIndex = (segment: string): boolean => /^(0|[1-9]\d*)$/.test(segment);

/**
 * The rows that FormData sent, by index or by repeating a name. An index that was left out is a
 * hole. One past the limit gives a length just past it, and never an array of that size.
 */
export function sentRows(entries: Entries, rowOf: (entries: Entries) => unknown): unknown[] {
  const rows: unknown[] = [];
  for (const [segment, child] of entries.children ?? []) {
    if (isIndex(segment)) rows[Math.min(Number(segment), MAX_LIST_ROWS)] = rowOf(child);
  }
  for (const value of entries.values) rows.push(rowOf({ values: [value] }));
  return rows;
}
