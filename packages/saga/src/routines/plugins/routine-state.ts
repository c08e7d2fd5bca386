import type { Action } from '../../actions/action.js';
import type { RoutineError } from '../routine-error.js';
import type { AnyRoutine } from '../types.js';

/** `result` is the last result, and stays through later runs until one succeeds. */
export type RoutineState<Result, Failure = RoutineError> =
  | { status: 'idle' | 'pending'; result: Result | undefined; error: Failure | undefined }
  | { status: 'succeeded'; result: Result; error: undefined }
  | { status: 'failed'; result: Result | undefined; error: Failure };

type AnyState = RoutineState<unknown, unknown>;

interface Outcome {
  readonly match: (action: unknown) => action is Action & { payload: unknown };
}

export type HasOutcomes = AnyRoutine & { succeeded: Outcome; failed: Outcome; cancelled: Action };

export const idleState = (): AnyState => ({ status: 'idle', result: undefined, error: undefined });

/**
 * The state after an action, or the same one after any other than `started` and the outcomes. A
 * trigger cannot stand in for `started`: it may be ignored, be denied, or find no watcher.
 */
export function stateChanges(
  { succeeded, failed, cancelled }: HasOutcomes,
  started: Action,
): (state: AnyState, action: Action, isAnotherPending: boolean) => AnyState {
  function advance(state: AnyState, action: Action): AnyState {
    const { result, error } = state;
    if (action.type === started.type) return { status: 'pending', result, error: undefined };
    if (action.type === cancelled.type) return { status: 'idle', result, error };
    if (failed.match(action)) return { status: 'failed', result, error: action.payload };
    if (!succeeded.match(action)) return state;
    return { status: 'succeeded', result: action.payload, error: undefined };
  }

  return (state, action, isAnotherPending) => {
    const next = advance(state, action);
    return next !== state && isAnotherPending ? { ...next, status: 'pending' } : next;
  };
}
