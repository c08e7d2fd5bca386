import { race } from '../../combinators/combinators.js';
import type { SagaGenerator } from '../../effect/types.js';

/** The run's result, unless `interruption` ends first. Then the run is cancelled. */
export function* runUnless<Result>(
  interruption: SagaGenerator<unknown>,
  run: SagaGenerator<Result>,
): SagaGenerator<{ result: Result } | undefined> {
  // Boxed, because a result may itself be `undefined`.
  function* boxed(): SagaGenerator<{ result: Result }> {
    return { result: yield* run };
  }
  const [, finished] = yield* race([interruption, boxed()]);
  return finished;
}
