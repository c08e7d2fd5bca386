import type { Action, Task } from 'redux-saga';
import { put } from '../actions/put.js';
import { take } from '../actions/take.js';
import { fork, spawn } from '../calls/calls.js';
import type { SagaGenerator } from '../effect/types.js';
import { cancel } from '../tasks/tasks.js';
import { isolate } from './isolate.js';
import type { Lifecycle } from './lifecycle.js';
import { toRoutineError } from './routine-error.js';
import type { Concurrency, Routine } from './types.js';

export interface Watched extends Lifecycle {
  readonly actions: Omit<Routine<string, unknown, unknown>, 'name' | 'saga' | 'wrap'>;
  readonly concurrency: Concurrency;
  /** The run inside all of its wrappers. */
  run: (payload: unknown) => unknown;
}

/** A run without an outcome. It counts from just before its task exists. */
interface PendingRun {
  task?: Task<void>;
}

function* dispatch(action: Action): SagaGenerator<void> {
  yield* put(action);
}

/** Detached, so that the watcher misses no action meanwhile and outlives a reducer that throws. */
function announce(action: Action): SagaGenerator<unknown> {
  return spawn(dispatch, action);
}

/** Starts and ends runs, and dispatches exactly one outcome for each. */
export function* watch(routine: Watched): SagaGenerator<void> {
  const { actions, concurrency, gates, started } = routine;
  const pending = new Set<PendingRun>();
  const pendingTasks = (): Task<void>[] => [...pending].flatMap(({ task }) => task ?? []);

  function conclude(outcome: Action): SagaGenerator<unknown> {
    const marked = { ...outcome, meta: { pending: true } };
    return announce(started && pending.size > 0 ? marked : outcome);
  }

  function* supervise(run: PendingRun, payload: unknown): SagaGenerator<void> {
    let outcome: Action = actions.cancelled();
    try {
      if (started) yield* put(started());
      outcome = actions.succeeded(yield* isolate(routine.run, [payload]));
    } catch (error) {
      outcome = actions.failed(toRoutineError(error));
    } finally {
      pending.delete(run);
      yield* conclude(outcome);
    }
  }

  function* passesGates(): SagaGenerator<boolean> {
    try {
      for (const gate of gates) {
        const refusal = yield* gate();
        if (!refusal) continue;
        yield* announce(refusal);
        return false;
      }
      return true;
    } catch (error) {
      yield* conclude(actions.failed(toRoutineError(error)));
      return false;
    }
  }

  while (true) {
    const action = yield* take([actions.trigger, actions.cancel]);
    const isIgnored = concurrency === 'leading' && pending.size > 0;
    if (actions.cancel.match(action)) {
      yield* cancel(pendingTasks());
    } else if (!isIgnored && (yield* passesGates())) {
      // Counted first, so that the status stays pending while one run gives way to the next.
      const run: PendingRun = {};
      pending.add(run);
      if (concurrency === 'latest') yield* cancel(pendingTasks());
      run.task = yield* fork(supervise, run, action.payload);
    }
  }
}
