import { type DependentPlugin, type PluginTypes, refuse } from '@typefit/core';
import type { Action } from '../../actions/action.js';
import { checkFunction } from '../../effect/checks.js';
import type { PayloadCreator } from '../model/action-creators.js';
import type { RoutineError } from '../model/routine-error.js';
import type { ErrorOf, NameOf, PayloadOf, ResultOf } from '../model/types.js';
import { type HasOutcomes, idleState, type RoutineState, stateChanges } from './routine-state.js';
import { routineToolsOf } from './routine-tools.js';

export interface KeyOptions<Payload> {
  /** Names the item that a trigger is about. Keys are compared as text. */
  keyOf: (payload: Payload) => string | number;
}

/** What `withStatus` would hold for each key. An idle key with no result is absent. */
export type StateByKey<Result, Failure = RoutineError> = {
  [key: string]: RoutineState<Result, Failure> | undefined;
};

export interface KeyedRuns<Name extends string, Result, Failure> {
  /** Ends the runs of one key. */
  readonly cancelKey: PayloadCreator<`${Name}/cancelKey`, string | number>;
  /** Mount it anywhere in the store. */
  readonly reducerByKey: (
    state: StateByKey<Result, Failure> | undefined,
    action: Action,
  ) => StateByKey<Result, Failure>;
}

export interface KeyTypes extends PluginTypes {
  needs: HasOutcomes;
  options: KeyOptions<PayloadOf<this['host']>>;
  adds: KeyedRuns<NameOf<this['host']>, ResultOf<this['host']>, ErrorOf<this['host']>>;
}

function asText(subject: string, key: unknown): string {
  const isKey = typeof key === 'string' || Number.isFinite(key);
  return isKey ? `${key}` : refuse(subject, 'a string or a finite number', key);
}

/**
 * A plugin that keeps the runs for different items apart: `concurrency`, cancelling and the status
 * each hold for one key.
 *
 * @example
 * ```ts
 * import { createRoutine, withKey } from '@typefit/saga';
 *
 * const load = createRoutine({
 *   name: 'doc/load',
 *   run: async (id: number) => (await fetch(`/docs/${id}`)).text(),
 *   plugins: [withKey],
 *   keyOf: (id) => id,
 * });
 * const stop = load.cancelKey(7); // the other documents go on loading
 * ```
 */
export const withKey: DependentPlugin<KeyTypes> = (host, { keyOf }) => {
  checkFunction('keyOf', keyOf);
  const { addMeta, announceStarts, cancelOn, groupBy, payloadCreator } = routineToolsOf(host);
  const cancelKey = payloadCreator<'cancelKey', string | number>('cancelKey');
  const { isAboutRun, stateAfter } = stateChanges(host, announceStarts());
  const groupOf = (payload: unknown): string => asText("keyOf's result", keyOf(payload));

  groupBy(groupOf);
  cancelOn(cancelKey.match, ({ payload }) => asText("cancelKey's key", payload));
  addMeta(({ group }, outcome) => ({
    key: group,
    ...(outcome?.isGroupPending && { keyPending: true }),
  }));

  return {
    cancelKey,
    reducerByKey(states = {}, action) {
      const meta = Object(Object(action).meta);
      if (!isAboutRun(action) || !('key' in meta || 'runId' in meta)) return states;
      // An action that a test has made names only the payload.
      const key: string = meta.key ?? groupOf(meta.payload);
      const before = (Object.hasOwn(states, key) && states[key]) || idleState();
      const after = stateAfter(before, action, meta.keyPending);
      // A computed name in a literal is an own property, even if it is `__proto__`.
      const next = { ...states, [key]: after };
      if (after.status === 'idle' && after.result === undefined) delete next[key];
      return next;
    },
  };
};
