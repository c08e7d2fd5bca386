import { expect } from 'vitest';

/** Pearson's chi-square test at the 0.1% level. Seeds are fixed, so a pass is repeatable. */
export function expectOdds(draws, weights: Iterable<[unknown, number]>) {
  const expected = new Map([...weights].filter(([, weight]) => weight > 0));
  const total = [...expected.values()].reduce((sum, weight) => sum + weight);
  const counts = new Map();
  for (const item of draws) counts.set(item, (counts.get(item) ?? 0) + 1);
  expect([...counts.keys()].filter((item) => !expected.has(item))).toEqual([]);

  let statistic = 0;
  for (const [item, weight] of expected) {
    const mean = (draws.length * weight) / total;
    statistic += ((counts.get(item) ?? 0) - mean) ** 2 / mean;
  }
  // Wilson and Hilferty's approximation of the critical value.
  const freedom = expected.size - 1;
  const spread = 2 / (9 * freedom);
  expect(statistic).toBeLessThan(freedom * (1 - spread + 3.09 * Math.sqrt(spread)) ** 3);
}

export const entriesOf = (weights) =>
  Object.entries(weights).map(([item, weight]) => ({ item, weight }));

export const times = (length, make) => Array.from({ length }, (_, index) => make(index));
