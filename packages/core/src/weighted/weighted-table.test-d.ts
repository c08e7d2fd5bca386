import { expectTypeOf, test } from 'vitest';
import { createWeightedTable, type WeightedTable } from '../index.js';

type Loot = 'common' | 'rare';
const table = createWeightedTable([
  { item: 'common', weight: 9 },
  { item: 'rare', weight: 1 },
]);
const { pick } = table;
declare const count: number;
declare const maybeCount: number | undefined;

test('items are inferred as literals', () => {
  expectTypeOf(table).toEqualTypeOf<WeightedTable<Loot>>();
  expectTypeOf(table.pickFor(17, { salt: 'a' })).toEqualTypeOf<Loot>();
  expectTypeOf([...table]).toEqualTypeOf<{ item: Loot; weight: number }[]>();
  expectTypeOf(createWeightedTable<string>([]).pick()).toEqualTypeOf<string>();
  const frozen = [{ item: 'a', weight: 1 }] as const;
  expectTypeOf(createWeightedTable(frozen).pick()).toEqualTypeOf<'a'>();
  expectTypeOf(createWeightedTable(new Set(frozen)).pick()).toEqualTypeOf<'a'>();
  expectTypeOf(createWeightedTable(table).pick()).toEqualTypeOf<Loot>();
});

test('items may be of several types', () => {
  const mixed = createWeightedTable([
    { item: 1, weight: 1 },
    { item: '1', weight: 1 },
    { item: null, weight: 1 },
  ]);
  expectTypeOf(mixed.pick()).toEqualTypeOf<1 | '1' | null>();
});

test('id is typed from the items', () => {
  const servers = createWeightedTable(
    [
      { item: { host: 'a' }, weight: 1 },
      { item: { host: 'b' }, weight: 1 },
    ],
    { id: (server) => server.host },
  );
  expectTypeOf(servers.pickFor('key').host).toEqualTypeOf<'a' | 'b'>();
});

test('the quantity decides the shape', () => {
  expectTypeOf(pick()).toEqualTypeOf<Loot>();
  expectTypeOf(pick({})).toEqualTypeOf<Loot>();
  expectTypeOf(pick({ unique: true })).toEqualTypeOf<Loot>();
  expectTypeOf(pick({ quantity: undefined })).toEqualTypeOf<Loot>();
  expectTypeOf(pick({ quantity: 0 })).toEqualTypeOf<[]>();
  expectTypeOf(pick({ quantity: 2, unique: true })).toEqualTypeOf<[Loot, Loot]>();
  expectTypeOf(pick({ quantity: 16 }).length).toEqualTypeOf<16>();
  expectTypeOf(pick({ quantity: 17 })).toEqualTypeOf<Loot[]>();
  expectTypeOf(pick({ quantity: 10_000_000 })).toEqualTypeOf<Loot[]>();
  expectTypeOf(pick({ quantity: count })).toEqualTypeOf<Loot[]>();
});

test('a union gives the union of the shapes', () => {
  const loose: { quantity?: number } = {};
  expectTypeOf(pick({ quantity: maybeCount })).toEqualTypeOf<Loot | Loot[]>();
  expectTypeOf(pick(loose)).toEqualTypeOf<Loot | Loot[]>();
  expectTypeOf(pick({ quantity: count ? 1 : 2 })).toEqualTypeOf<[Loot] | [Loot, Loot]>();
  expectTypeOf(pick(count ? { quantity: 1 } : undefined)).toEqualTypeOf<Loot | [Loot]>();
  expectTypeOf(pick({ quantity: JSON.parse('1') })).toEqualTypeOf<Loot | Loot[]>();
  expectTypeOf(pick(JSON.parse('{}'))).toEqualTypeOf<Loot | Loot[]>();
});

test('misuse is rejected', () => {
  // @ts-expect-error the quantity is an option
  pick(3);
  // @ts-expect-error misspelt
  pick({ quantiy: 2 });
  // @ts-expect-error misspelt
  pick({ quantity: 2, uniqe: true });
  // @ts-expect-error not one of the items
  table.set('epic', 1);
  // @ts-expect-error misspelt
  createWeightedTable([{ item: 'a', weight: 1 }], { sead: 1 });
  // @ts-expect-error two sources of chance
  createWeightedTable([{ item: 'a', weight: 1 }], { seed: 1, random: Math.random });
  // @ts-expect-error a weight is a number
  createWeightedTable([{ item: 'a', weight: '1' }]);
  // @ts-expect-error a key is a string or a number
  table.pickFor({ id: 1 });
});
