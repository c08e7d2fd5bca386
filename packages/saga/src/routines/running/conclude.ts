import type { Action } from '../../actions/action.js';
import { put } from '../../actions/put.js';
import type { SagaGenerator } from '../../effect/types.js';
import type { RunEnding } from '../model/hooks.js';
import { toRoutineError } from '../model/routine-error.js';
import type { OpenRun, OpenRuns } from './open-runs.js';
import { guarded, withMeta } from './report.js';
import type { Watched } from './watched.js';

interface Conclusion {
  ending: RunEnding;
  outcome?: Action;
}

function* concluded({ actions, hooks }: Watched, ending: RunEnding): SagaGenerator<Conclusion> {
  if (ending.status === 'succeeded') return { ending, outcome: actions.succeeded(ending.result) };
  if (ending.status === 'cancelled') return { ending, outcome: actions.cancelled() };
  if (ending.status !== 'failed') return { ending };

  const { mapError = toRoutineError } = hooks;
  const outcome = yield* guarded(() => actions.failed(mapError(ending.error)));
  if (outcome) return { ending, outcome };
  // With nothing of the promised type to carry, the run cannot be reported as failed.
  const cancellation = { status: 'cancelled', reason: 'cancelled', error: ending.error } as const;
  return { ending: cancellation, outcome: actions.cancelled() };
}

/** Tells the store and then the plugins how a trigger ended. A reducer's error stops neither. */
export function* conclude(
  routine: Watched,
  runs: OpenRuns,
  run: OpenRun,
  reached: RunEnding,
): SagaGenerator<void> {
  const { hooks } = routine;
  runs.leaveGroup(run);
  const others = { isPending: runs.isPending(), isGroupPending: runs.isPending(run.group) };
  const { ending, outcome } = yield* concluded(routine, reached);
  try {
    if (outcome) {
      yield* put(yield* withMeta(hooks, outcome, run, { ending, ...others }));
    } else if (ending.status === 'refused' && ending.action) {
      yield* put(yield* withMeta(hooks, ending.action, run));
    }
  } finally {
    for (const listener of hooks.endListeners) yield* guarded(() => listener(run, ending));
    runs.close(run);
  }
}
