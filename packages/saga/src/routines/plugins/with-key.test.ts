import { expect, test } from 'vitest';
import { fail } from '../../effect/store.fixture.js';
import { withKey, withRequests } from '../../index.js';
import { startRoutine, wait } from '../routine.fixture.js';

const start = (options) => startRoutine({ plugins: [withKey], keyOf: (key) => key, ...options });

test.each([
  ['latest', [true, false, false]],
  ['every', [false, false, false]],
  ['leading', [false, false]],
])('concurrency %s holds for each key, compared as text', (concurrency, aborts) => {
  const job = start({ concurrency });
  for (const key of [1, 2, '1']) job.trigger(key);
  expect(job.aborted()).toEqual(aborts);
  expect(Object.values(job.byKey()).map(({ status }) => status)).toEqual(['pending', 'pending']);
});

test('cancelKey ends the runs of one key, and an idle key with no result goes', async () => {
  const job = start({ concurrency: 'every' });
  for (const key of [1, 1, '', 2]) job.trigger(key);
  job.attempts[0].resolve('kept');
  await wait();
  expect(job.byKey()[1]).toEqual({ status: 'pending', result: 'kept' });
  for (const key of ['1', '', 3]) job.dispatch(job.routine.cancelKey(key));
  expect(job.aborted()).toEqual([false, true, true, false]);
  expect(job.byKey()).toEqual({ 1: { status: 'idle', result: 'kept' }, 2: { status: 'pending' } });
});

test('names from Object.prototype are ordinary keys, and other actions change nothing', () => {
  const job = start({ run: (key) => key });
  const keys = ['__proto__', 'constructor'];
  for (const key of keys) job.trigger(key);
  const state = job.byKey();
  expect(Object.entries(state)).toEqual(
    keys.map((key) => [key, { status: 'succeeded', result: key }]),
  );
  expect(job.routine.reducerByKey(state, { type: 'other', meta: { key: 'a' } })).toBe(state);
});

test.each([
  [() => fail('keyOf broke'), 'keyOf broke'],
  [() => undefined, "keyOf's result must be"],
  [() => Number.NaN, 'but got NaN'],
])('a keyOf that gives no key is reported, and no run starts (%#)', async (keyOf, words) => {
  const job = start({ plugins: [withKey, withRequests], keyOf });
  const { error } = await job.request();
  expect(error.message).toContain(words);
  expect([job.errors, job.types(), job.watcher.isRunning()]).toEqual([
    [error],
    ['job/trigger'],
    true,
  ]);
});

test('cancelKey with no key is reported, and cancels nothing', () => {
  const job = start();
  job.trigger('undefined');
  job.dispatch(job.routine.cancelKey());
  expect([job.aborted(), job.errors[0].code]).toEqual([[false], 'invalid-argument']);
});

test('reducerByKey takes an action that a test has made', () => {
  const { reducerByKey, succeeded } = start({ plugins: [withKey, withRequests] }).routine;
  const state = reducerByKey(undefined, succeeded('saved', { runId: '1', payload: 7 }));
  expect(state).toEqual({ 7: { status: 'succeeded', result: 'saved' } });
  expect(reducerByKey(state, { ...succeeded('lost'), meta: { sentAt: 1 } })).toBe(state);
});
