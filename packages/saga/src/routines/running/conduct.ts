import { refuse } from '@typefit/core';
import type { Action } from '../../actions/action.js';
import { put } from '../../actions/put.js';
import { call, cps, spawn } from '../../calls/calls.js';
import { race } from '../../combinators/combinators.js';
import type { SagaGenerator } from '../../effect/types.js';
import { setContext } from '../../state/context.js';
import type { RunEnding } from '../model/hooks.js';
import { conclude } from './conclude.js';
import { isolate } from './isolate.js';
import { type Cancellation, type OpenRun, type OpenRuns, RUN_IN_CONTEXT } from './open-runs.js';
import { guarded, reportError, withMeta } from './report.js';
import type { Watched } from './watched.js';

export const CANCELLED: Cancellation = { status: 'cancelled', reason: 'cancelled' };
const SUPERSEDED: Cancellation = { status: 'cancelled', reason: 'superseded' };

/** Why no run starts, or `undefined` if one does. */
function* turnedAway(
  { concurrency, hooks }: Watched,
  runs: OpenRuns,
  run: OpenRun,
): SagaGenerator<RunEnding | undefined> {
  for (const listener of hooks.triggerListeners) yield* guarded(() => listener(run));
  try {
    run.group = hooks.groupOf?.(run.payload) ?? '';
  } catch (error) {
    yield* reportError(error);
    return { status: 'refused', error };
  }

  runs.joinGroup(run);

  const isIgnored = (): boolean => concurrency === 'leading' && runs.isPending(run.group);
  for (const gate of hooks.gates) {
    if (isIgnored()) break;
    const refusal = yield* gate(run);
    if (refusal === undefined) continue;
    // Taking `false` for no objection would let through what the gate meant to stop.
    if (typeof refusal !== 'object') {
      refuse("A gate's result", '{ action, error } or nothing', refusal, 'invalid-plugin');
    }
    return { ...refusal, status: 'refused' };
  }
  return isIgnored() ? { status: 'ignored' } : undefined;
}

function* perform(routine: Watched, runs: OpenRuns, run: OpenRun): SagaGenerator<RunEnding> {
  const { concurrency, hooks } = routine;
  const unstarted = yield* turnedAway(routine, runs, run);
  if (unstarted) return unstarted;

  // Counted first, so that the status stays pending while one run gives way to the next.
  runs.markPending(run);
  if (concurrency === 'latest') yield* call(runs.cancel, SUPERSEDED, run.group, run);
  if (hooks.started) yield* put(yield* withMeta(hooks, hooks.started(), run));
  return { status: 'succeeded', result: yield* isolate(routine.run, [run.payload]) };
}

/** Takes one trigger to exactly one ending. It must be a detached task, which a run may cancel. */
export function* conduct(
  routine: Watched,
  runs: OpenRuns,
  trigger: Action & { payload?: unknown },
): SagaGenerator<void> {
  const { payload } = trigger;
  const run: OpenRun = { id: routine.nextId(), payload, trigger, group: '', interrupt() {} };
  let ending: RunEnding = CANCELLED;
  runs.open(run);
  try {
    yield* setContext({ [RUN_IN_CONTEXT]: run });
    const interruption = cps<Cancellation>((resume) => {
      run.interrupt = (cancellation) => resume(null, cancellation);
    });
    const [interrupted, performed] = yield* race([interruption, call(perform, routine, runs, run)]);
    ending = interrupted ?? performed ?? ending;
  } catch (error) {
    ending = { status: 'failed', error };
  } finally {
    yield* spawn(conclude, routine, runs, run, ending);
  }
}
