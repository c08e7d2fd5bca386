import { LONGEST_DELAY_MS, refuse } from '@typefit/core';
import { delay } from '../../calls/delay.js';
import type { AnyRoutine } from '../model/types.js';
import { runUnless } from '../running/run-unless.js';

export interface TimeoutOptions {
  /** How long the run, with the plugins before this one, may take. */
  timeoutMs: number;
}

/**
 * A plugin that aborts a slow run, and fails it with an error named `TimeoutError`.
 *
 * @example
 * ```ts
 * import { createRoutine, withTimeout } from '@typefit/saga';
 *
 * const ping = createRoutine({
 *   name: 'ping',
 *   run: async (url: string, { signal }) => (await fetch(url, { signal })).ok,
 *   plugins: [withTimeout],
 *   timeoutMs: 2000,
 * });
 * ```
 */
export function withTimeout(host: AnyRoutine, { timeoutMs }: TimeoutOptions): void {
  if (typeof timeoutMs !== 'number' || !(timeoutMs > 0 && timeoutMs <= LONGEST_DELAY_MS)) {
    refuse('timeoutMs', `a number above 0, up to ${LONGEST_DELAY_MS}`, timeoutMs);
  }

  host.wrap(
    (next) =>
      function* timed(payload) {
        const finished = yield* runUnless(delay(timeoutMs), next(payload));
        if (finished) return finished.result;
        const error = new Error(`${host.name} took longer than ${timeoutMs} ms.`);
        throw Object.assign(error, { name: 'TimeoutError' });
      },
  );
}
