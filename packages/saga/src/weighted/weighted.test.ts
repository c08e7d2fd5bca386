import { expectRefusal } from '@typefit/testing/refusal';
import * as plain from 'redux-saga/effects';
import { expectSaga } from 'redux-saga-test-plan';
import * as matchers from 'redux-saga-test-plan/matchers';
import { expect, test, vi } from 'vitest';
import { createSagaStore, fail, never, outcomeOf } from '../effect/store.fixture.js';
import { callWeighted, createWeightedTable, pick } from '../index.js';

const tableOf = (weights) =>
  createWeightedTable(
    Object.entries(weights).map(([item, weight]) => ({ item, weight })),
    { seed: 1 },
  );

async function triedBy(table, fn, options) {
  const error = await outcomeOf(callWeighted(table, fn, options)).catch((thrown) => thrown);
  expect(error).toBeInstanceOf(AggregateError);
  return error.errors.map(({ message }) => message);
}

test('pick is a call of the table’s own pick, which a test can provide', async () => {
  const table = tableOf({ a: 1 });
  expect([...pick(table, { quantity: 2 })]).toEqual([plain.call(table.pick, { quantity: 2 })]);
  expect(await outcomeOf(pick(table, { quantity: 2 }))).toEqual(['a', 'a']);
  const { returnValue } = await expectSaga(() => pick(table))
    .provide([[matchers.call.fn(table.pick), 'provided']])
    .run();
  expect(returnValue).toBe('provided');
});

test('each item with weight is tried once, and the table is unchanged', async () => {
  const table = tableOf({ a: 1e308, b: 1, c: 5e-324, off: 0 });
  const before = [...table];
  expect(await triedBy(table, async (item) => fail(item))).toEqual(['a', 'b', 'c']);
  expect(await triedBy(table, fail, { attempts: 2 })).toEqual(['a', 'b']);
  expect(await triedBy(table, fail, { attempts: 9 })).toHaveLength(3);
  expect([...table]).toEqual(before);
});

test('a failover is weighted among the rest', () => {
  const table = tableOf({ broken: 6, large: 3, small: 1 });
  const counts = { large: 0, small: 0 };
  const { start } = createSagaStore();
  // A task for each, since an older redux-saga overflows the stack on so many steps without a wait.
  for (let count = 0; count < 4000; count++) {
    counts[
      start(callWeighted(table, (item) => (item === 'broken' ? fail(item) : item))).result()
    ]++;
  }
  expect(counts.large + counts.small).toBe(4000);
  expect(counts.large / 4000).toBeCloseTo(0.75, 1);
});

test('a change to the table counts from the next attempt', async () => {
  const table = tableOf({ a: 1e18, b: 1e9, dropped: 1 });
  const tried = await triedBy(table, (item) => {
    if (item === 'b') {
      table.set('dropped', 0);
      table.set('added', 1);
    }
    fail(item);
  });
  expect(tried).toEqual(['a', 'b', 'added']);
});

test('a cancellation is no failure, and an empty table is no failover', async () => {
  const fn = vi.fn(never);
  createSagaStore()
    .start(callWeighted(tableOf({ a: 1, b: 1 }), fn))
    .cancel();
  await expect(outcomeOf(callWeighted(tableOf({ a: 0 }), fn))).rejects.toMatchObject({
    code: 'empty-table',
  });
  expect(fn).toHaveBeenCalledOnce();
});

test.each([
  [{ attempts: 0 }, 'attempts must be a whole number'],
  [{ attempts: 1.5 }, 'attempts must be a whole number'],
  [{ atempts: 1 }, 'got "atempts"'],
  [2, 'options must be an object'],
])('callWeighted refuses the options %j', (options, message) => {
  expectRefusal(() => callWeighted(tableOf({ a: 1 }), fail, options), 'invalid-argument', message);
});
