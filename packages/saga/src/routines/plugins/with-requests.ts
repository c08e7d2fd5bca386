import { type DependentPlugin, type PluginTypes, refuse, TypefitError } from '@typefit/core';
import type { BareReporter, PayloadArgs } from '../model/action-creators.js';
import type { CancelReason, RoutineRun, RunEnding } from '../model/hooks.js';
import type { AnyRoutine, MetaOf, NameOf, PayloadOf, ResultOf } from '../model/types.js';
import { uniqueIds } from '../model/unique-ids.js';
import { routineToolsOf } from './routine-tools.js';

/** Ties an action to its run. `payload` is the trigger's. */
export interface RunMeta<Payload> {
  runId: string;
  payload: Payload;
}

export interface Requests<Name extends string, Payload, Result, Meta> {
  /** A run has begun. */
  readonly started: BareReporter<`${Name}/started`, Meta>;
  /** Triggers a run, and gives a promise of its result. The promise always settles. */
  readonly request: (
    dispatch: (action: { type: `${Name}/trigger`; payload: Payload }) => unknown,
    ...args: PayloadArgs<Payload>
  ) => Promise<Awaited<Result>>;
}

export interface RequestsTypes extends PluginTypes {
  needs: AnyRoutine;
  meta: RunMeta<PayloadOf<this['host']>>;
  cancelledMeta: { reason: CancelReason };
  adds: Requests<
    NameOf<this['host']>,
    PayloadOf<this['host']>,
    ResultOf<this['host']>,
    MetaOf<this['host']>
  >;
}

interface Caller {
  resolve(result: unknown): void;
  reject(error: unknown): void;
}

// Only an id travels in the trigger, which so stays serialisable and can be copied. A caller waits
// here for at most a microtask. All routines share the list, since after a hot reload the watcher
// belongs to another copy of the routine.
const untaken = /* @__PURE__ */ new Map<unknown, Caller>();

function claim(requestId: unknown): Caller | undefined {
  const caller = untaken.get(requestId);
  untaken.delete(requestId);
  return caller;
}

function errorFor(name: string, ending: Exclude<RunEnding, { status: 'succeeded' }>): unknown {
  if (ending.status === 'failed' || ('error' in ending && ending.error !== undefined)) {
    return ending.error;
  }
  const cause = ending.status === 'cancelled' ? ending.reason : ending.status;
  if (cause === 'refused' || cause === 'revoked') {
    return new TypefitError('permission-denied', `A plugin of ${name} does not allow this run.`);
  }
  const words = {
    cancelled: 'was cancelled',
    superseded: 'gave way to a later trigger',
    ignored: 'was ignored, since an earlier run is still going',
  };
  return Object.assign(new Error(`${name} ${words[cause]}.`), { name: 'AbortError' });
}

/**
 * A plugin that adds `request`, a dispatch that can be awaited, and gives each action of a run a
 * `meta` that says which trigger it is about.
 *
 * @example
 * ```ts
 * import { createRoutine, withRequests } from '@typefit/saga';
 *
 * declare const dispatch: (action: { type: string }) => void;
 *
 * const load = createRoutine({
 *   name: 'page/load',
 *   run: async (url: string, { signal }) => (await fetch(url, { signal })).text(),
 *   plugins: [withRequests],
 * });
 * const text: string = await load.request(dispatch, '/about');
 * ```
 */
export const withRequests: DependentPlugin<RequestsTypes> = (host) => {
  const { addMeta, announceStarts, onEnd, onTrigger, payloadCreator } = routineToolsOf(host);
  const trigger = payloadCreator('trigger');
  const nextId = uniqueIds();
  const callers = new WeakMap<RoutineRun, Caller>();

  onTrigger((run) => {
    const caller = claim(Object(run.trigger).meta?.requestId);
    if (caller) callers.set(run, caller);
  });
  onEnd((run, ending) => {
    if (ending.status === 'succeeded') callers.get(run)?.resolve(ending.result);
    else callers.get(run)?.reject(errorFor(host.name, ending));
  });
  addMeta(
    ({ id, payload }, outcome) => ({
      runId: id,
      ...(payload !== undefined && { payload }),
      ...(outcome?.ending.status === 'cancelled' && { reason: outcome.ending.reason }),
    }),
    { inCreators: true },
  );

  const noWatcher = (): TypefitError =>
    new TypefitError(
      'missing-watcher',
      `No watcher took the trigger of ${host.name}. Run the routine's saga on this store first, and request before END.`,
    );

  const request = (
    dispatch: (action: ReturnType<typeof trigger>) => unknown,
    payload?: unknown,
  ): Promise<unknown> =>
    new Promise((resolve, reject) => {
      if (typeof dispatch !== 'function') refuse('dispatch', "the store's dispatch", dispatch);
      const requestId = nextId();
      untaken.set(requestId, { resolve, reject });
      // Not at once: during another saga's step, redux-saga hands an action over a little later.
      void Promise.resolve().then(() => claim(requestId)?.reject(noWatcher()));
      const action = { ...trigger(payload), meta: { requestId } };
      dispatch(action);
    });

  return { started: announceStarts(), request };
};
