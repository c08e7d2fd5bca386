import { expectRefusal } from '@typefit/testing/refusal';
import { describe, expect, test, vi } from 'vitest';
import { fail, never } from '../../effect/store.fixture.js';
import {
  createRoutine,
  withErrors,
  withKey,
  withPermission,
  withRetry,
  withStatus,
  withTimeout,
} from '../../index.js';
import { startRoutine, wait } from '../routine.fixture.js';

const permission = 'job:run';

describe('withTimeout', () => {
  test('aborts a slow run, and fails it', async () => {
    const { trigger, actions, aborted } = startRoutine({ plugins: [withTimeout], timeoutMs: 50 });
    trigger();
    await wait(49);
    expect(aborted()).toEqual([false]);
    await wait(1);
    const payload = { name: 'TimeoutError', message: 'job took longer than 50 ms.' };
    expect([aborted(), actions.slice(1)]).toEqual([[true], [{ type: 'job/failed', payload }]]);
  });

  test('passes on a result of undefined, and leaves no timer', () => {
    const { trigger, events } = startRoutine({ run() {}, plugins: [withTimeout], timeoutMs: 50 });
    trigger();
    expect([events(), vi.getTimerCount()]).toEqual([['succeeded'], 0]);
  });

  test.each([
    ['each attempt', [withTimeout, withRetry], ['retrying', 'failed']],
    ['all attempts', [withRetry, withTimeout], ['failed']],
  ])('limits %s, by its place in the list', async (_, plugins, outcomes) => {
    const job = startRoutine({ plugins, timeoutMs: 50, retries: 1 });
    job.trigger();
    await wait(1000);
    expect(job.events()).toEqual(outcomes);
    expect(job.aborted()).toEqual(outcomes.map(() => true));
  });
});

describe('withRetry', () => {
  test.each([
    [0, [0, 200, 600, 1400]],
    [0.8, [0, 160, 480, 1120]],
  ])('doubles its delay, less a jitter (random %d)', async (random, times) => {
    vi.spyOn(Math, 'random').mockReturnValue(random);
    const starts = [];
    const run = () => starts.push(Date.now()) && fail('no');
    const { trigger, events } = startRoutine({ run, plugins: [withRetry], retries: 3 });
    trigger();
    await wait(10_000);
    expect(starts.map((time) => time - starts[0])).toEqual(times);
    expect(events()).toEqual(['retrying', 'retrying', 'retrying', 'failed']);
  });

  test('asks shouldRetry, reports the attempt, and gives each a new signal', async () => {
    const shouldRetry = vi.fn((error) => error.message === 'again');
    const job = startRoutine({ plugins: [withRetry], retries: 5, retryDelayMs: 0, shouldRetry });
    const errors = [new Error('again'), new Error('final')];
    job.trigger('a');
    job.attempts[0].reject(errors[0]);
    await wait(1);
    expect([job.aborted(), job.attempts[1].payload]).toEqual([[true, false], 'a']);
    job.attempts[1].reject(errors[1]);
    await wait(1);
    expect(shouldRetry.mock.calls).toEqual(errors.map((error, index) => [error, index + 1]));
    expect(job.actions.slice(1)).toEqual([
      job.routine.retrying({ attempt: 1, error: { name: 'Error', message: 'again' } }),
      job.routine.failed({ name: 'Error', message: 'final' }),
    ]);
  });

  test('a cancellation during the delay leaves no timer', () => {
    const job = startRoutine({ run: fail, plugins: [withRetry], retries: 1 });
    job.trigger();
    job.dispatch(job.routine.cancel());
    expect([job.events(), vi.getTimerCount()]).toEqual([['retrying', 'cancelled'], 0]);
  });
});

describe('withPermission', () => {
  const orders = [
    [withPermission, withRetry, withStatus],
    [withStatus, withRetry, withPermission],
  ].map((plugins) => ({ plugins, permission, retries: 2 }));

  test.each(orders)('starts no run without it, in any order (%#)', (options) => {
    const job = startRoutine(options);
    job.permissions.update({ grants: [] });
    job.trigger();
    expect([job.types(), job.attempts]).toEqual([['job/trigger', 'job/denied'], []]);
    expect(job.getState().status).toBe('idle');
  });

  test.each(orders)('cancels a run that loses it, and that is not retried (%#)', (options) => {
    const job = startRoutine(options);
    job.trigger();
    job.permissions.update({ grants: ['job:*'] });
    expect(job.aborted()).toEqual([false]);
    job.permissions.update({ denies: [permission] });
    expect([job.events(), job.aborted()]).toEqual([['denied', 'cancelled'], [true]]);
    expect([job.getState().status, job.permissions.subscriptions]).toEqual(['idle', 0]);
  });

  test.each([never, () => 1])('cancels a run that revokes it in its first step (%#)', (then) => {
    const signals = [];
    function run(_, { signal }) {
      signals.push(signal);
      job.permissions.update({ grants: [] });
      return then();
    }
    const job = startRoutine({ run, plugins: [withPermission], permission });
    job.trigger();
    expect([job.events(), job.errors]).toEqual([['denied', 'cancelled'], []]);
    expect(signals[0].aborted).toBe(true);
  });

  test('fails a trigger when the context has no permissions', () => {
    const job = startRoutine(orders[0], { context: {} });
    job.trigger();
    expect([job.events(), job.watcher.isRunning()]).toEqual([['failed'], true]);
    expect(job.getState().error.message).toContain('context: { permissions }');
  });
});

describe('withStatus', () => {
  const plugins = [withStatus];

  test('follows a run, and keeps the last result', async () => {
    const { trigger, attempts, getState, watcher } = startRoutine({ plugins });
    const error = { name: 'Error', message: 'no' };
    expect(getState()).toStrictEqual({ status: 'idle', result: undefined, error: undefined });
    trigger();
    attempts[0].resolve(1);
    await wait();
    expect(getState()).toEqual({ status: 'succeeded', result: 1 });
    trigger();
    attempts[1].reject(error);
    await wait();
    expect(getState()).toEqual({ status: 'failed', result: 1, error });
    trigger();
    expect(getState()).toEqual({ status: 'pending', result: 1 });
    watcher.cancel();
    trigger();
    expect(getState()).toEqual({ status: 'idle', result: 1 });
  });

  test.each(['latest', 'every', 'leading'])(
    'stays pending while %s runs overlap',
    async (concurrency) => {
      const { trigger, attempts, subscribe, getState } = startRoutine({ plugins, concurrency });
      const statuses = [];
      trigger();
      subscribe(() => statuses.push(getState().status));
      trigger();
      for (const { resolve } of attempts) resolve();
      await wait();
      expect([statuses.pop(), ...new Set(statuses)]).toEqual(['succeeded', 'pending']);
    },
  );

  test('ignores other actions', () => {
    const { routine, getState } = startRoutine({ plugins });
    expect(routine.reducer(getState(), { type: 'a', meta: { pending: true } })).toBe(getState());
  });
});

test.each([
  [withTimeout, 'timeoutMs', [undefined, 0, -1, Number.NaN, '5', 2 ** 31]],
  [withRetry, 'retries', [undefined, -1, 1.5, Infinity, '2']],
  [withRetry, 'retryDelayMs', [null, -1, Number.NaN, '5', 2 ** 31]],
  [withRetry, 'shouldRetry', [true, null]],
  [withErrors, 'toError', [undefined, 'status']],
  [withKey, 'keyOf', [undefined, 'id']],
  [withPermission, 'permission', [undefined, '', 'doc:*', 'doc::write', ['a']]],
])('a bad option is refused by name (%#)', (plugin, name, values) => {
  for (const value of values) {
    const options = { name: 'a', run() {}, plugins: [plugin], retries: 1, [name]: value };
    expectRefusal(() => createRoutine(options), 'invalid-argument', `${name} must be`);
  }
});
