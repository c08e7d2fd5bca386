import { type PickForOptions, refuse, type WeightedTable } from '@typefit/core';
import { useContext, useEffect } from 'react';
import { variantContext } from './variant-provider.js';

/** The table's entry for the item that overrides this salt, if there is one. */
function overrideIn<Item>(
  table: WeightedTable<Item>,
  overrides: Readonly<Record<string, unknown>> = {},
  salt = '',
): { item: Item } | undefined {
  if (!Object.hasOwn(overrides, salt)) return undefined;
  return [...table].find(({ item }) => item === overrides[salt]);
}

/**
 * The variant that `key` belongs to: the same on the server, in the browser and on every visit.
 * A `<VariantProvider>` above it hears what was shown, and may override it.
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
  const assigned = table.pickFor(key, options);
  const salt = options?.salt;
  const { overrides, expose } = useContext(variantContext()) ?? {};
  const override = overrideIn(table, overrides, salt);
  const isOverridden = override !== undefined;

  useEffect(() => {
    if (!isOverridden) expose?.(table, { item: assigned, key, salt });
  }, [expose, isOverridden, table, assigned, key, salt]);
  return override ? override.item : assigned;
}
