import { type PickForOptions, refuse, type WeightedTable } from '@typefit/core';

/**
 * The variant that `key` belongs to: the same on the server, in the browser and on every visit.
 *
 * @example
 * ```tsx
 * import { createWeightedTable, useVariant } from '@typefit/react';
 *
 * const labels = createWeightedTable([
 *   { item: 'Buy', weight: 1 },
 *   { item: 'Buy now', weight: 1 },
 * ]);
 *
 * function BuyButton({ userId }: { userId: string }) {
 *   return <button type="button">{useVariant(labels, userId, { salt: 'checkout' })}</button>;
 * }
 * ```
 */
export function useVariant<Item>(
  table: WeightedTable<Item>,
  key: string | number,
  options?: PickForOptions,
): Item {
  if (!table?.pickFor) refuse('table', 'the result of createWeightedTable', table);
  return table.pickFor(key, options);
}
