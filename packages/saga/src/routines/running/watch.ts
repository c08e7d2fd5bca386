import { take, takeMaybe } from '../../actions/take.js';
import { call, cps, fork, spawn } from '../../calls/calls.js';
import type { SagaGenerator } from '../../effect/types.js';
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

/** Starts and cancels runs. It waits for nothing else, so it misses no action. */
export function* watch(routine: Watched): SagaGenerator<void> {
  const { trigger, cancel } = routine.actions;
  const cancellers = [{ match: cancel.match, groupOf: undefined }, ...routine.hooks.cancellers];
  const runs = createOpenRuns();
  yield* fork(outlastRuns, runs);

  while (true) {
    const action = yield* take([trigger, ...cancellers.map(({ match }) => match)]);
    for (const { match, groupOf } of cancellers) {
      if (!match(action)) continue;
      const group = groupOf && (yield* guarded(() => groupOf(action)));
      if (!groupOf || group !== undefined) yield* call(runs.cancel, CANCELLED, group);
    }
    if (trigger.match(action)) yield* spawn(conduct, routine, runs, action);
  }
}
