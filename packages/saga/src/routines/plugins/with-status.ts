import type { DependentPlugin, PluginTypes } from '@typefit/core';
import type { Action } from 'redux-saga';
import { bareCreator } from '../action-creators.js';
import { lifecycleOf } from '../lifecycle.js';
import type { RoutineError } from '../routine-error.js';
import type { AnyRoutine, ResultOf } from '../types.js';

/** `result` is the last result, and stays through later runs until one succeeds. */
export type RoutineState<Result> =
  | { status: 'idle' | 'pending'; result: Result | undefined; error: RoutineError | undefined }
  | { status: 'succeeded'; result: Result; error: undefined }
  | { status: 'failed'; result: Result | undefined; error: RoutineError };

export interface Status<Result> {
  /** Mount it anywhere in the store. */
  readonly reducer: (
    state: RoutineState<Result> | undefined,
    action: Action,
  ) => RoutineState<Result>;
}

interface Outcome<Payload> {
  readonly match: (action: unknown) => action is Action & { payload: Payload };
}

export interface StatusTypes extends PluginTypes {
  needs: AnyRoutine & {
    succeeded: Outcome<unknown>;
    failed: Outcome<RoutineError>;
    cancelled: Action;
  };
  adds: Status<ResultOf<this['host']>>;
}

/**
 * A plugin that adds a reducer, whose state holds the status, the last result and the last error.
 *
 * @example
 * ```ts
 * import { createRoutine, withStatus } from '@typefit/saga';
 *
 * const count = createRoutine({ name: 'count', run: async () => 3, plugins: [withStatus] });
 * const state = count.reducer(undefined, count.succeeded(3));
 * if (state.status === 'succeeded') state.result.toFixed();
 * ```
 */
export const withStatus: DependentPlugin<StatusTypes> = (host) => {
  const { succeeded, failed, cancelled } = host;
  // A trigger cannot stand in for this: it may be ignored, be denied, or find no watcher.
  const started = bareCreator(`${host.name}/started`);
  lifecycleOf(host).started = started;

  function advance(state: RoutineState<unknown>, action: Action): RoutineState<unknown> {
    const { result, error } = state;
    if (action.type === started.type) return { status: 'pending', result, error: undefined };
    if (action.type === cancelled.type) return { status: 'idle', result, error };
    if (failed.match(action)) return { status: 'failed', result, error: action.payload };
    if (!succeeded.match(action)) return state;
    return { status: 'succeeded', result: action.payload, error: undefined };
  }

  return {
    reducer(state = { status: 'idle', result: undefined, error: undefined }, action) {
      const next = advance(state, action);
      return next !== state && Object(action).meta?.pending ? { ...next, status: 'pending' } : next;
    },
  };
};
