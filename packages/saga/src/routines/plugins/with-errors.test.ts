import { expect, test, vi } from 'vitest';
import { fail } from '../../effect/store.fixture.js';
import { withErrors, withRequests, withRetry, withStatus, withTimeout } from '../../index.js';
import { startRoutine, wait } from '../routine.fixture.js';

test('failed and the status carry what toError gives, while the others get what was thrown', async () => {
  const shouldRetry = vi.fn(() => true);
  const job = startRoutine({
    plugins: [withStatus, withErrors, withTimeout, withRetry, withRequests],
    toError: (error) => ({ kind: error.name }),
    timeoutMs: 50,
    retries: 1,
    shouldRetry,
  });
  const answer = job.request();
  await wait(1000);
  expect(job.actions.at(-1).payload).toEqual({ kind: 'TimeoutError' });
  expect(job.getState().error).toEqual({ kind: 'TimeoutError' });
  expect((await answer).error).toBeInstanceOf(Error);
  expect(shouldRetry).toHaveBeenCalledWith(expect.any(Error), 1);
});

test.each([
  [() => fail('toError broke'), 'toError broke'],
  [async () => 1, 'not a promise'],
])(
  'a toError that gives no data is reported, and the run is cancelled (%#)',
  async (toError, words) => {
    const job = startRoutine({
      run: fail,
      plugins: [withErrors, withRequests, withStatus],
      toError,
    });
    expect(await job.request('no')).toEqual({ error: new Error('no') });
    expect([job.events(), job.getState().status]).toEqual([['cancelled'], 'idle']);
    expect(job.errors.map(String)).toEqual([expect.stringContaining(words)]);
    expect(job.watcher.isRunning()).toBe(true);
  },
);
