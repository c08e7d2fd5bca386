import { expectRefusal } from '@typefit/testing/refusal';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { entriesOf } from './odds.fixture.js';
import { createWeightedTable } from './weighted-table.js';

const loot = (options) => createWeightedTable(entriesOf({ common: 9, rare: 1, none: 0 }), options);

test('the result has the shape that was asked for', () => {
  const { pick } = createWeightedTable([{ item: 'a', weight: 1 }]);
  expect(pick()).toBe('a');
  expect(pick({})).toBe('a');
  expect(pick({ quantity: undefined, unique: true })).toBe('a');
  expect(pick({ quantity: 0 })).toEqual([]);
  expect(pick({ quantity: 1 })).toEqual(['a']);
  expect(pick({ quantity: 3 })).toEqual(['a', 'a', 'a']);
});

test.each([0, '', null, undefined, false, Number.NaN, [[1, 2]]])('%o is an item', (item) => {
  const table = createWeightedTable([{ item, weight: 1 }], { id: String });
  expect([table.pick(), table.pickFor(1), ...table.pick({ quantity: 1, unique: true })]).toEqual([
    item,
    item,
    item,
  ]);
  expect(table.delete(item)).toBe(true);
});

test('items are compared as Map keys, and duplicates add up', () => {
  function* entries() {
    yield* [1, '1', 1, '__proto__'].map((item) => ({ item, weight: 2 }));
  }
  expect([...createWeightedTable(entries())]).toEqual([
    { item: 1, weight: 4 },
    { item: '1', weight: 2 },
    { item: '__proto__', weight: 2 },
  ]);
});

test("the caller's entries are neither kept nor changed", () => {
  const entries = entriesOf({ a: 1, b: 3 });
  const table = createWeightedTable(entries);
  table.set('b', 1);
  expect(entries).toEqual(entriesOf({ a: 1, b: 3 }));
  entries[0].weight = 100;
  [...table][0].weight = 100;
  expect(table.probability('a')).toBe(0.5);
});

test('any run of updates leaves the table equal to a Map', () => {
  const update = fc.tuple(fc.nat(20), fc.option(fc.nat(5)));
  fc.assert(
    fc.property(fc.array(update, { maxLength: 60, size: 'max' }), (updates) => {
      const table = createWeightedTable([], { seed: 1 });
      const model = new Map();
      for (const [item, weight] of updates) {
        if (weight === null) {
          expect(table.delete(item)).toBe(model.delete(item));
        } else {
          table.set(item, weight);
          model.set(item, weight);
        }
        const total = [...model.values()].reduce((sum, each) => sum + each, 0);
        expect(table.size).toBe(model.size);
        expect(table.probability(item)).toBe((model.get(item) ?? 0) / total || 0);
        if (total > 0) expect(model.get(table.pick())).toBeGreaterThan(0);
      }
      expect([...table].map(Object.values)).toEqual([...model]);
    }),
    { seed: 1 },
  );
});

test('an empty or all-zero table throws until it is filled', () => {
  for (const table of [createWeightedTable([]), createWeightedTable(entriesOf({ a: 0 }))]) {
    expectRefusal(() => table.pick(), 'empty-table', 'set(item, weight)');
    expectRefusal(() => table.pick({ quantity: 2 }), 'empty-table', 'No item');
    expectRefusal(() => table.pickFor('key'), 'empty-table', 'No item');
    expect(table.pick({ quantity: 0 })).toEqual([]);
    table.set('b', 1);
    expect(table.pick()).toBe('b');
    table.set('b', 0);
    expectRefusal(() => table.pick(), 'empty-table', 'No item');
  }
});

test('a random function that throws in a unique draw leaves the weights whole', () => {
  const values = [0.5];
  const table = loot({ random: () => values.pop().valueOf() });
  expect(() => table.pick({ quantity: 2, unique: true })).toThrow(TypeError);
  expect([...table]).toEqual([...loot()]);
});

describe('refusals', () => {
  test.each([-1, Number.NaN, Infinity, '2', null, undefined, 1n])('the weight %o', (weight) => {
    const entries = entriesOf({ fine: 1, wrong: weight });
    expectRefusal(() => createWeightedTable(entries), 'invalid-weight', '"wrong" in entry 1');
    const table = loot();
    expectRefusal(() => table.set('new', weight), 'invalid-weight', '"new"');
    expect([...table]).toEqual([...loot()]);
  });

  test('duplicates whose sum overflows', () => {
    const entry = { item: 'a', weight: 1e308 };
    expectRefusal(() => createWeightedTable([entry, entry]), 'invalid-weight', '"a", added up');
  });

  test.each([-1, 1.5, 10_000_001, Number.NaN, '2', null])('the quantity %o', (quantity) => {
    expectRefusal(() => loot().pick({ quantity }), 'invalid-quantity', '0 to 10000000');
  });

  test('more unique draws than items with weight', () => {
    expectRefusal(
      () => loot().pick({ quantity: 3, unique: true }),
      'invalid-quantity',
      /unique.*0 to 2, but got 3/,
    );
  });

  test.each([
    [() => loot().pick(3), '{ quantity, unique }, but got 3'],
    [() => loot().pick({ quantiy: 2 }), '"quantiy"'],
    [() => loot().pick({ quantity: 1, unique: 'no' }), 'unique must be a boolean'],
    [() => loot({ seed: 0, random: Math.random }), /seed.*random/],
    [() => loot({ sead: 1 }), '"sead"'],
    [() => loot({ seed: null }), 'seed must be a string or a number'],
    [() => loot({ random: 0.5 }), 'random must be a function'],
    [() => loot({ id: 'name' }), 'id must be a function'],
    [() => createWeightedTable({ a: 1 }), 'entries must be'],
    [() => createWeightedTable([{ value: 'a', weight: 1 }]), 'entry 0'],
    [() => createWeightedTable([null]), 'entry 0'],
  ])('%s', (action, message) => {
    expectRefusal(action, 'invalid-argument', message);
  });
});
