import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { entriesOf, expectOdds, times } from './odds.fixture.js';
import { createWeightedTable } from './weighted-table.js';

const weights = { a: 1, b: 0, c: 2.5, d: 10, e: 0.5 };
const tableOf = (byName, options = { seed: 1 }) => createWeightedTable(entriesOf(byName), options);

describe('odds', () => {
  test('the chi-square test notices odds that are 5% off', () => {
    const draws = tableOf({ a: 1, b: 1.05 }).pick({ quantity: 100_000 });
    expect(() => expectOdds(draws, Object.entries({ a: 1, b: 1 }))).toThrow();
  });

  test.each([1, 2, 'text'])('draws follow the weights (seed %s)', (seed) => {
    expectOdds(tableOf(weights, { seed }).pick({ quantity: 100_000 }), Object.entries(weights));
  });

  test('draws from 1,000 items follow the weights', () => {
    const many = Object.fromEntries(times(1000, (index) => [`item ${index}`, 1 + (index % 17)]));
    expectOdds(tableOf(many).pick({ quantity: 300_000 }), Object.entries(many));
  });

  test('successive draws are independent', () => {
    const { pick } = tableOf({ a: 1, b: 3 });
    const pairs = times(50_000, () => pick() + pick());
    expectOdds(pairs, Object.entries({ aa: 1, ab: 3, ba: 3, bb: 9 }));
  });

  test('a draw straight after each update follows the weights', () => {
    const many = Object.fromEntries(times(50, (index) => [`item ${index}`, index % 5]));
    const table = tableOf(many);
    const draws = times(50_000, () => {
      table.set('item 1', 1);
      return table.pick();
    });
    expectOdds(draws, Object.entries(many));
  });

  test('unique draws come in draw order and leave the table unchanged', () => {
    const table = tableOf({ a: 1, b: 2, c: 3 });
    const pairs = times(60_000, () => table.pick({ quantity: 2, unique: true }).join(''));
    const odds = { ab: 2 / 5, ac: 3 / 5, ba: 2 / 4, bc: 6 / 4, ca: 3 / 3, cb: 6 / 3 };
    expectOdds(pairs, Object.entries(odds));
    expect([...table]).toEqual(entriesOf({ a: 1, b: 2, c: 3 }));
  });

  test.each([1e308, Number.MAX_VALUE, 5e-324])('three weights of %d are equally likely', (w) => {
    const table = tableOf({ a: w, b: w, c: w });
    const even = Object.entries({ a: 1, b: 1, c: 1 });
    expect(table.probability('a')).toBeCloseTo(1 / 3, 12);
    expectOdds(table.pick({ quantity: 30_000 }), even);
    expectOdds(
      times(30_000, () => table.pick({ quantity: 2, unique: true })[1]),
      even,
    );
    expectOdds(times(30_000, table.pickFor), even);
  });

  test('tiny weights keep their odds beside huge ones, and after them', () => {
    const table = tableOf({ huge: 1e308, vast: 1e308, a: 5e-324, b: 1e-323 });
    const thirds = times(20_000, () => table.pick({ quantity: 3, unique: true })[2]);
    expectOdds(thirds, Object.entries({ a: 1, b: 2 }));
    table.delete('huge');
    table.set('vast', 0);
    expectOdds(table.pick({ quantity: 20_000 }), Object.entries({ a: 1, b: 2 }));
  });

  test('rounding does not drift', () => {
    const table = tableOf({ a: 0.1, b: 0.2, c: 0.7 });
    for (let round = 0; round < 10_000; round++) table.set('b', 1e17 / (round + 1));
    table.set('b', 0.2);
    expect(table.probability('a')).toBe(tableOf({ a: 0.1, b: 0.2, c: 0.7 }).probability('a'));
  });
});

describe('weight 0', () => {
  const edge = fc.constantFrom(0, 1 - 2 ** -53, 1, 2, -1, Number.NaN, Infinity);
  const fraction = fc.oneof(edge, fc.double({ min: 0, max: 1 }));
  const weight = fc.oneof(fc.constant(0), fc.double({ min: 0, max: 1e308, noNaN: true }));
  const someWeights = fc.array(weight, { maxLength: 30 }).filter((list) => list.some(Boolean));

  test('is never drawn, whatever random yields', () => {
    fc.assert(
      fc.property(someWeights, fraction, (list, value) => {
        const entries = list.map((weight, item) => ({ item, weight }));
        const table = createWeightedTable(entries, { random: () => value });
        const drawn = [table.pick(), table.pickFor(value)];
        drawn.push(...table.pick({ quantity: list.filter(Boolean).length, unique: true }));
        table.set(0, list[0]);
        drawn.push(table.pick());
        for (const item of drawn) expect(list[item]).toBeGreaterThan(0);
      }),
      { seed: 1, numRuns: 1000 },
    );
  });
});

describe('seeds', () => {
  const digits = (options) =>
    createWeightedTable(
      times(10, (item) => ({ item, weight: 1 })),
      options,
    );
  const sequence = (options) => digits(options).pick({ quantity: 30 }).join('');

  test('one seed gives one sequence, and no seed a new one', () => {
    expect(sequence({ seed: 0 })).toBe(sequence({ seed: 0 }));
    expect(sequence({ seed: '' })).toBe(sequence({ seed: '' }));
    expect(sequence({ seed: 0.5 })).not.toBe(sequence({ seed: 0 }));
    expect(sequence({ seed: 2 ** 32 })).not.toBe(sequence({ seed: 0 }));
    expect(sequence()).not.toBe(sequence());
  });

  test('neighbouring seeds are unrelated from the first draw on', () => {
    const pairs = times(
      10_000,
      (half) => digits({ seed: 2 * half }).pick() * 10 + digits({ seed: 2 * half + 1 }).pick(),
    );
    expectOdds(
      pairs,
      times(100, (pair) => [pair, 1]),
    );
  });
});
