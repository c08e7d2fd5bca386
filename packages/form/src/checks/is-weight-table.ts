import { createWeightedTable, TypefitError, type WeightedEntry } from '@typefit/core';
import { annotate } from './annotation.js';
import type { Check } from './types.js';

function canBeDrawnFrom(entries: readonly WeightedEntry<unknown>[]): boolean {
  try {
    createWeightedTable(entries, { seed: 0 }).pick();
    return true;
  } catch (error) {
    if (error instanceof TypefitError) return false;
    throw error;
  }
}

/**
 * A list of `{ item, weight }` that `createWeightedTable` could draw from.
 *
 * @example
 * ```ts
 * import { check } from '@typefit/form';
 *
 * check.isWeightTable([{ item: 'a', weight: 0 }]); // false
 * ```
 */
export const isWeightTable: Check<readonly WeightedEntry<unknown>[]> = /* @__PURE__ */ annotate(
  (value) => Array.isArray(value) && canBeDrawnFrom(value),
  { code: 'isWeightTable', message: 'Use weights of 0 or more, with at least one above 0.' },
);
