import type { DependentPlugin, PluginTypes } from '@typefit/core';
import type { Action } from '../../actions/action.js';
import type { RoutineError } from '../model/routine-error.js';
import type { ErrorOf, ResultOf } from '../model/types.js';
import { type HasOutcomes, idleState, type RoutineState, stateChanges } from './routine-state.js';
import { routineToolsOf } from './routine-tools.js';

export interface Status<Result, Failure = RoutineError> {
  /** Mount it anywhere in the store. */
  readonly reducer: (
    state: RoutineState<Result, Failure> | undefined,
    action: Action,
  ) => RoutineState<Result, Failure>;
}

export interface StatusTypes extends PluginTypes {
  needs: HasOutcomes;
  adds: Status<ResultOf<this['host']>, ErrorOf<this['host']>>;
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
  const { addMeta, announceStarts } = routineToolsOf(host);
  const { isAboutRun, stateAfter } = stateChanges(host, announceStarts());
  addMeta((_, outcome) => (outcome?.isPending ? { pending: true } : undefined));
  return {
    reducer: (state = idleState(), action) =>
      isAboutRun(action) ? stateAfter(state, action, Object(action).meta?.pending) : state,
  };
};
