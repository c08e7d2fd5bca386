import type { Action } from '../../actions/action.js';
import { take, takeMaybe } from '../../actions/take.js';
import { call, cps, fork, spawn } from '../../calls/calls.js';
import type { SagaGenerator } from '../../effect/types.js';
import type { Canceller } from '../model/hooks.js';
import { CANCELLED, conduct } from './conduct.js';
import { createOpenRuns, type OpenRuns } from './open-runs.js';
import { guarded } from './report.js';
import type { Watched } from './watched.js';

/**
 * Ties the runs to the watcher: it ends after the last of them, and its cancellation ends them.
 * Attaching each run would not do, since redux-saga does not wait for a cancelled task's outcome.
 */
function* outlastRuns(runs: OpenRuns): SagaGenerator<void> {
  try {
    // Only `END` gets past this pattern.
    yield* takeMaybe(() => false);
    yield* cps((resume) => runs.whenAllClosed(() => resume(null)));
  } finally {
    yield* call(runs.cancel, CANCELLED);
  }
}

/** A pattern that throws would break the dispatch for every saga, so the error is met later. */
function mayMatch({ match }: Canceller): (action: Action) => boolean {
  return (action) => {
    try {
      return match(action);
    } catch {
      return true;
    }
  };
}

/** Starts and cancels runs. It waits for nothing else, so it misses no action. */
export function* watch(routine: Watched): SagaGenerator<void> {
  const { trigger, cancel } = routine.actions;
  const cancellers: Canceller[] = [{ match: cancel.match }, ...routine.hooks.cancellers];
  const patterns = [trigger, ...cancellers.map(mayMatch)];
  const runs = createOpenRuns();
  yield* fork(outlastRuns, runs);

  while (true) {
    const action = yield* take(patterns);
    for (const { match, groupOf } of cancellers) {
      if (!(yield* guarded(() => match(action)))) continue;
      const group = groupOf && (yield* guarded(() => groupOf(action)));
      if (!groupOf || group !== undefined) yield* call(runs.cancel, CANCELLED, group);
    }
    if (trigger.match(action)) yield* spawn(conduct, routine, runs, action);
  }
}
