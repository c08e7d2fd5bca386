import { ok } from 'node:assert';
import aliasSampling from '@keystonehq/alias-sampling';
import { createWeightedTable } from '@typefit/core';
import Chance from 'chance';
import { ALIVE, scatter, times } from '../inputs/inputs.mjs';

const aliasSampler = aliasSampling.default ?? aliasSampling;

// Later items are heavier, so that a contender which ignored the weights would fail the check.
const weightOf = (item, size, salt) => 1 + scatter(item + salt, 50) + (100 * item) / size;
const weightLists = (size) =>
  times(ALIVE, (salt) => times(size, (item) => weightOf(item, size, salt)));
const tableOf = (weights) => createWeightedTable(weights.map((weight, item) => ({ item, weight })));

/** Random answers cannot be equal, so their mean is compared with the one that the weights give. */
function checkMean(size, drawsARun, draws, tolerance) {
  const weights = weightLists(size)[0];
  const sum = (values) => values.reduce((total, value) => total + value);
  const expected = sum(weights.map((weight, item) => weight * item)) / sum(weights);
  return (run) => {
    const mean = sum(times(draws / drawsARun, run)) / draws;
    ok(Math.abs(mean / expected - 1) < tolerance, `The mean item is ${mean}, not ${expected}.`);
  };
}

function sumOfUnique(items) {
  ok(new Set(items).size === 100, 'The draws are not 100 different items.');
  return items.reduce((sum, item) => sum + item);
}

/** Sums and removes in a Fenwick tree: the least that updates and unique draws can cost. */
function fenwick(weights) {
  const tree = new Float64Array(2 ** Math.ceil(Math.log2(weights.length)) + 1);
  const top = tree.length - 1;
  const add = (item, change) => {
    for (let node = item + 1; node <= top; node += node & -node) tree[node] += change;
  };
  for (const [item, weight] of weights.entries()) add(item, weight);
  function pick() {
    let target = Math.random() * tree[top];
    let item = 0;
    for (let step = top >> 1; step > 0; step >>= 1) {
      if (tree[item + step] <= target) {
        item += step;
        target -= tree[item];
      }
    }
    return item;
  }
  return { add, pick, weights };
}

function bareAliasTable(weights) {
  const total = weights.reduce((sum, weight) => sum + weight);
  const heights = weights.map((weight) => (weight * weights.length) / total);
  const outcomes = weights.flatMap((_, item) => [item, item]);
  const short = [...heights.keys()].filter((item) => heights[item] < 1);
  const tall = [...heights.keys()].filter((item) => heights[item] >= 1);
  while (short.length > 0 && tall.length > 0) {
    const [filled, donor] = [short.pop(), tall.pop()];
    outcomes[2 * filled + 1] = donor;
    heights[donor] -= 1 - heights[filled];
    (heights[donor] < 1 ? short : tall).push(donor);
  }
  return { heights, outcomes };
}

const inTurn = (subjects, action) => {
  let turn = 0;
  return () => action(subjects[++turn % ALIVE], turn);
};

const PICKS = 1000;
const LARGE = 100_000;
const newWeight = (item, turn) => weightOf(item, LARGE, turn);

export const speed = [
  {
    name: '`pick()`, 1,000 items',
    peer: '@keystonehq/alias-sampling',
    target: 2.5,
    operations: PICKS,
    check: checkMean(1000, PICKS, 200_000, 0.02),
    contenders: {
      Typefit() {
        const tables = weightLists(1000).map(tableOf);
        return () => {
          let sum = 0;
          for (let index = 0; index < PICKS; index++) sum += tables[index & 3].pick();
          return sum;
        };
      },
      '@keystonehq/alias-sampling'() {
        const samplers = weightLists(1000).map((weights) =>
          aliasSampler(weights, [...weights.keys()]),
        );
        return () => {
          let sum = 0;
          for (let index = 0; index < PICKS; index++) sum += samplers[index & 3].next();
          return sum;
        };
      },
      'hand-written'() {
        const tables = weightLists(1000).map(bareAliasTable);
        return () => {
          let sum = 0;
          let bits = (Math.random() * 2 ** 32) | 1;
          for (let index = 0; index < PICKS; index++) {
            const { heights, outcomes } = tables[index & 3];
            bits = (Math.imul(bits, 1664525) + 1013904223) | 0;
            const position = ((bits >>> 0) / 2 ** 32) * heights.length;
            const column = position | 0;
            sum += outcomes[(column << 1) | +(position - column >= heights[column])];
          }
          return sum;
        };
      },
    },
  },
  {
    name: '100 unique of 100,000 items',
    peer: 'chance',
    target: 200,
    operations: 1,
    check: checkMean(LARGE, 100, 4000, 0.05),
    contenders: {
      Typefit: () =>
        inTurn(weightLists(LARGE).map(tableOf), (table) =>
          sumOfUnique(table.pick({ quantity: 100, unique: true })),
        ),
      chance() {
        const chance = new Chance();
        const items = times(LARGE, (item) => item);
        return inTurn(weightLists(LARGE), (weights) =>
          sumOfUnique(chance.unique(() => chance.weighted(items, weights), 100)),
        );
      },
      'hand-written': () =>
        inTurn(weightLists(LARGE).map(fenwick), ({ add, pick, weights }) => {
          const drawn = times(100, () => {
            const item = pick();
            add(item, -weights[item]);
            return item;
          });
          for (const item of drawn) add(item, weights[item]);
          return sumOfUnique(drawn);
        }),
    },
  },
  {
    name: '`set` then `pick`, 100,000 items',
    peer: 'rebuilding alias-sampling',
    target: 5000,
    operations: 1,
    check: checkMean(LARGE, 1, 500, 0.12),
    contenders: {
      Typefit: () =>
        inTurn(weightLists(LARGE).map(tableOf), (table, turn) => {
          const item = scatter(turn, LARGE);
          table.set(item, newWeight(item, turn));
          return table.pick();
        }),
      'rebuilding alias-sampling': () =>
        inTurn(weightLists(LARGE), (weights, turn) => {
          const item = scatter(turn, LARGE);
          weights[item] = newWeight(item, turn);
          return aliasSampler(weights).next();
        }),
      'hand-written': () =>
        inTurn(weightLists(LARGE).map(fenwick), ({ add, pick, weights }, turn) => {
          const item = scatter(turn, LARGE);
          const weight = newWeight(item, turn);
          add(item, weight - weights[item]);
          weights[item] = weight;
          return pick();
        }),
    },
  },
];

const onTable = (action) => (size) => {
  const table = tableOf(weightLists(size)[0]);
  let turn = 0;
  return () => action(table, size, turn++);
};

export const growth = [
  {
    name: '`pick()`, by items',
    size: 1000,
    needs: 'constant',
    prepare: onTable((table) => table.pick()),
  },
  {
    name: '100 unique draws, by items',
    size: 10_000,
    needs: 'logarithmic',
    prepare: onTable((table) => table.pick({ quantity: 100, unique: true })),
  },
  {
    name: '`set` then `pick`, by items',
    size: 10_000,
    needs: 'logarithmic',
    prepare: onTable((table, size, turn) => {
      table.set(scatter(turn, size), 1 + (turn % 100));
      return table.pick();
    }),
  },
  {
    name: '`pickFor`, by items',
    size: 1000,
    needs: 'linear',
    prepare: onTable((table, _, turn) => table.pickFor(turn)),
  },
];
