import { createWeightedTable, TypefitError, type WeightedEntry } from '@typefit/core';
import { problem } from '../issues/problem.js';
import { annotate } from './annotation.js';
import type { BuiltInCheck } from './types.js';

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
export const isWeightTable: BuiltInCheck<readonly WeightedEntry<unknown>[]> =
  /* @__PURE__ */ annotate(
    (value) => Array.isArray(value) && canBeDrawnFrom(value),
    /* @__PURE__ */ problem(
      'isWeightTable',
      'Use weights of 0 or more, with at least one above 0.',
    ),
  );
