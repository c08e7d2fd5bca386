import { expect, test } from 'vitest';
import { createSagaStore, fail, never, outcomeOf } from '../effect/store.fixture.js';
import {
  apply,
  call,
  callAbortable,
  cancel,
  cps,
  delay,
  fork,
  join,
  retry,
  spawn,
  trim,
} from '../index.js';

test('call gives the value of a function, a promise and a thenable', async () => {
  expect(await outcomeOf(call((value) => value, 1))).toBe(1);
  expect(await outcomeOf(call(async (value) => value, 2))).toBe(2);
  // biome-ignore lint/suspicious/noThenProperty: a thenable is the case under test
  expect(await outcomeOf(call(() => ({ then: (resolve) => resolve(3) })))).toBe(3);
  await expect(outcomeOf(call(fail, 'no'))).rejects.toThrow('no');
});

test('a method gets its object', async () => {
  expect(await outcomeOf(call([[1, 2], 'join'], '-'))).toBe('1-2');
  expect(await outcomeOf(call({ context: 'a', fn: ''.repeat }, 2))).toBe('aa');
  expect(await outcomeOf(apply([1, 2], 'join', ['+']))).toBe('1+2');
});

test('cps, retry, delay and trim give their values', async () => {
  let tries = 0;
  expect(await outcomeOf(cps((count, done) => done(null, count + 1), 1))).toBe(2);
  expect(await outcomeOf(retry(3, 0, () => (++tries < 3 ? fail('no') : tries)))).toBe(3);
  expect(await outcomeOf(delay(0))).toBe(true);
  expect(await outcomeOf(trim(' a '))).toBe('a');
  expect(await outcomeOf(trim(Promise.resolve(' b ')))).toBe('b');
});

test('join gives a tuple, and cancel ends a task or the caller', async () => {
  function* saga() {
    const stuck = yield* fork(never);
    yield* cancel(stuck);
    const tasks = [yield* fork(async () => 1), yield* spawn(() => 'a')];
    return [stuck.isCancelled(), yield* join(tasks)];
  }
  expect(await outcomeOf(saga())).toEqual([true, [1, 'a']]);
  expect(createSagaStore().start(cancel()).isCancelled()).toBe(true);
});

test('callAbortable aborts on a cancellation, and only then', async () => {
  const signals = [];
  const keeping = (work) => callAbortable((signal) => signals.push(signal) && work());
  expect(await outcomeOf(keeping(async () => 1))).toBe(1);
  await expect(outcomeOf(keeping(() => fail('no')))).rejects.toThrow('no');
  createSagaStore().start(keeping(never)).cancel();
  expect(signals.map(({ aborted }) => aborted)).toEqual([false, false, true]);
});
