import fc from 'fast-check';
import { expect, test, vi } from 'vitest';
import { all, put, withPermission, withRetry, withStatus, withTimeout } from '../index.js';
import { startRoutine, wait } from './routine.fixture.js';

const steps = {
  trigger: (job) => job.trigger(),
  cancel: (job) => job.dispatch(job.routine.cancel()),
  burst({ start, routine: { trigger, cancel } }, choice) {
    start(all([trigger(), choice % 2 ? cancel() : trigger(), trigger()].map((one) => put(one))));
  },
  resolve: (job, choice) => job.attempts.at(-1 - choice)?.resolve(),
  reject: (job, choice) => job.attempts.at(-1 - choice)?.reject(new Error('no')),
  revoke: (job) => job.permissions.update({ grants: [] }),
  grant: (job) => job.permissions.update({ grants: ['job:run'] }),
  flush: () => wait(),
  wait: (_, choice) => wait(20 * (choice + 1)),
};

const scripts = fc.array(fc.tuple(fc.constantFrom(...Object.keys(steps)), fc.nat(2)), {
  maxLength: 30,
  size: 'max',
});
const orders = fc.shuffledSubarray([withTimeout, withRetry, withPermission, withStatus], {
  minLength: 4,
});
const limits = { timeoutMs: 50, retries: 1, retryDelayMs: 10, permission: 'job:run' };

async function play(concurrency, plugins, script) {
  const job = startRoutine({ concurrency, plugins, ...limits });
  const count = (...events) => job.types().filter((type) => events.includes(type.slice(4))).length;
  const pending = () => count('started') - count('succeeded', 'failed', 'cancelled');

  for (const [name, choice] of script) {
    const stepped = steps[name](job, choice);
    // Only some steps let promises settle, so that others land between an answer and its outcome.
    if (stepped instanceof Promise) await stepped;
    expect(pending()).toBeGreaterThanOrEqual(0);
    expect(pending()).toBeLessThanOrEqual(concurrency === 'every' ? Infinity : 1);
    expect(job.getState().status === 'pending').toBe(pending() > 0);
    if (name === 'cancel') expect(pending()).toBe(0);
  }

  await wait(1000);
  expect([pending(), vi.getTimerCount(), job.permissions.subscriptions]).toEqual([0, 0, 0]);
  expect([job.watcher.isRunning(), job.errors]).toEqual([true, []]);
  expect(job.getState().status).not.toBe('pending');
  // Only an attempt that succeeded keeps its signal, so no request is left behind.
  expect(job.aborted().filter((aborted) => !aborted)).toHaveLength(count('succeeded'));
  if (concurrency !== 'leading') {
    expect(count('started', 'denied')).toBeGreaterThanOrEqual(count('trigger'));
  }
}

test.each(['latest', 'every', 'leading'])('each %s run has exactly one outcome', (concurrency) =>
  fc.assert(
    fc.asyncProperty(orders, scripts, (plugins, script) => play(concurrency, plugins, script)),
    { seed: 4, numRuns: 200 },
  ),
);
