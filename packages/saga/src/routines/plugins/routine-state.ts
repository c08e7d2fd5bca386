import type { Action } from '../../actions/action.js';
import type { RoutineError } from '../model/routine-error.js';
import type { AnyRoutine } from '../model/types.js';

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

interface StateChanges {
  /** Whether it is `started` or an outcome. A trigger is not: it may be ignored or denied. */
  isAboutRun(action: Action): boolean;
  /** The state after such an action. */
  stateAfter(state: AnyState, action: Action, isAnotherPending: boolean): AnyState;
}

export function stateChanges(
  { succeeded, failed, cancelled }: HasOutcomes,
  started: Action,
): StateChanges {
  function advance({ result, error }: AnyState, action: Action): AnyState {
    if (succeeded.match(action))
      return { status: 'succeeded', result: action.payload, error: undefined };
    if (failed.match(action)) return { status: 'failed', result, error: action.payload };
    if (action.type === cancelled.type) return { status: 'idle', result, error };
    return { status: 'pending', result, error: undefined };
  }

  return {
    isAboutRun: (action) =>
      action.type === started.type ||
      action.type === cancelled.type ||
      succeeded.match(action) ||
      failed.match(action),
    stateAfter(state, action, isAnotherPending) {
      const next = advance(state, action);
      return isAnotherPending ? { ...next, status: 'pending' } : next;
    },
  };
}
