import type { Action } from '../../actions/action.js';
import { spawn } from '../../calls/calls.js';
import type { SagaGenerator } from '../../effect/types.js';
import type { Hooks, RoutineRun, RunOutcome } from '../model/hooks.js';

/** Passes an error to the middleware's `onError`, and ends nothing. */
export function reportError(error: unknown): SagaGenerator<unknown> {
  // biome-ignore lint/correctness/useYield: only a saga's error is sure to reach `onError`
  return spawn(function* routinePlugin() {
    throw error;
  });
}

/** Calls a plugin's hook, whose error must not cost a run its outcome. */
export function* guarded<Result>(hook: () => Result): SagaGenerator<Result | undefined> {
  try {
    return hook();
  } catch (error) {
    yield* reportError(error);
    return undefined;
  }
}

/** The action with all that plugins add to its `meta`, or as it is if they add nothing. */
export function* withMeta(
  { metaMakers }: Hooks,
  action: Action,
  run: RoutineRun,
  outcome?: RunOutcome,
): SagaGenerator<Action> {
  let meta: object | undefined;
  for (const metaOf of metaMakers) {
    const added = yield* guarded(() => metaOf(run, outcome));
    if (added) meta = { ...meta, ...added };
  }
  return { ...action, ...(meta && { meta: { ...Object(action).meta, ...meta } }) };
}
