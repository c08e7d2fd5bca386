import { refuse } from '@typefit/core';
import { problem } from '../issues/problem.js';
import { getOwn } from '../issues/records.js';
import { type Fault, faultFinder } from './annotation.js';
import { createSnapshotter } from './snapshot.js';
import type { BuiltInCheck } from './types.js';

type RowWith<Name extends string> = { readonly [Key in Name]?: unknown } | null | undefined;

/**
 * Rows that differ in this field. The issue lands on that field of each later row with the same
 * value. Blank ones may repeat.
 *
 * @example
 * ```ts
 * import { check, field } from '@typefit/form';
 *
 * const lines = field.list(field.group({ sku: field.text() }), check.uniqueBy('sku'));
 * ```
 */
export function uniqueBy<Name extends string>(
  name: Name,
): BuiltInCheck<readonly NoInfer<RowWith<Name>>[], [name: string]> {
  if (typeof name !== 'string') refuse("uniqueBy's name", "the name of a row's field", name);
  const repeated = problem('uniqueBy.row', 'An earlier row already has this value.', {
    args: [name],
  });

  return faultFinder(repeated, (rows) => {
    if (!Array.isArray(rows)) return [{}];
    const snapshot = createSnapshotter();
    const seen = new Set<string>();
    return rows.flatMap((row, index): Fault[] => {
      const value = getOwn(Object(row), name);
      if (value === null || value === undefined) return [];
      const { key } = snapshot(value);
      const isRepeat = seen.has(key);
      seen.add(key);
      return isRepeat ? [{ inside: [index, name] }] : [];
    });
  });
}
