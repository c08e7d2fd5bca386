import { expectTypeOf, test } from 'vitest';
import { createWeightedTable, useVariant, useWeightedPick } from '../index.js';

const table = createWeightedTable([{ item: 'a', weight: 1 }]);
declare const quantity: number | undefined;

test("the values have the table's types and pick's shapes", () => {
  expectTypeOf(useVariant(table, 17)).toEqualTypeOf<'a'>();
  expectTypeOf(useWeightedPick(table).value).toEqualTypeOf<'a' | undefined>();
  expectTypeOf(useWeightedPick(table, { quantity: 2 }).value).toEqualTypeOf<
    ['a', 'a'] | undefined
  >();
  expectTypeOf(useWeightedPick(table, { quantity }).value).toEqualTypeOf<'a' | 'a'[] | undefined>();
  // @ts-expect-error misspelt
  useWeightedPick(table, { quantiy: 2 });
});
