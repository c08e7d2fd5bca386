import { type DependentPlugin, LONGEST_DELAY_MS, type PluginTypes, refuse } from '@typefit/core';
import { delay } from '../../calls/delay.js';
import { checkFunction } from '../../effect/checks.js';
import type { PayloadReporter } from '../model/action-creators.js';
import { type RoutineError, toRoutineError } from '../model/routine-error.js';
import type { AnyRoutine, MetaOf, NameOf } from '../model/types.js';
import { routineToolsOf } from './routine-tools.js';

export interface RetryOptions {
  /** How many attempts may follow the first. */
  retries: number;
  /** The wait before the first retry; 200 by default. It doubles each time, less some jitter. */
  retryDelayMs?: number | undefined;
  /** Whether to try again after this error. `attempt` is the one that failed, counted from 1. */
  shouldRetry?: ((error: unknown, attempt: number) => boolean) | undefined;
}

export interface Retrying<Name extends string, Meta = undefined> {
  /** An attempt failed, and another will follow. */
  readonly retrying: PayloadReporter<
    `${Name}/retrying`,
    { attempt: number; error: RoutineError },
    Meta
  >;
}

export interface RetryTypes extends PluginTypes {
  needs: AnyRoutine;
  options: RetryOptions;
  adds: Retrying<NameOf<this['host']>, MetaOf<this['host']>>;
}

/** Up to this share of a delay is left out, so that clients that failed together spread out. */
const JITTER = 0.25;

/**
 * A plugin that tries a failed run again, waiting twice as long each time.
 *
 * @example
 * ```ts
 * import { createRoutine, withRetry } from '@typefit/saga';
 *
 * const ping = createRoutine({
 *   name: 'ping',
 *   run: async (url: string, { signal }) => (await fetch(url, { signal })).ok,
 *   plugins: [withRetry],
 *   retries: 3,
 *   shouldRetry: (error) => error instanceof TypeError,
 * });
 * ```
 */
export const withRetry: DependentPlugin<RetryTypes> = (host, options) => {
  const { retries, retryDelayMs = 200, shouldRetry = () => true } = options;
  if (!Number.isInteger(retries) || retries < 0) {
    refuse('retries', 'a whole number, 0 or more', retries);
  }
  if (!Number.isFinite(retryDelayMs) || retryDelayMs < 0 || retryDelayMs > LONGEST_DELAY_MS) {
    refuse('retryDelayMs', `a number from 0 to ${LONGEST_DELAY_MS}`, retryDelayMs);
  }
  checkFunction('shouldRetry', shouldRetry);

  const { payloadCreator, report } = routineToolsOf(host);
  const retrying: Retrying<string>['retrying'] = payloadCreator('retrying');
  host.wrap(
    (next) =>
      function* retried(payload) {
        let delayMs = retryDelayMs;
        for (let attempt = 1; ; attempt++) {
          try {
            return yield* next(payload);
          } catch (error) {
            if (attempt > retries || !shouldRetry(error, attempt)) throw error;
            yield* report(retrying({ attempt, error: toRoutineError(error) }));
          }
          yield* delay(delayMs * (1 - JITTER * Math.random()));
          delayMs = Math.min(delayMs * 2, LONGEST_DELAY_MS);
        }
      },
  );
  return { retrying };
};
