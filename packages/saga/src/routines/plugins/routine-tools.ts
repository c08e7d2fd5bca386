import { refuse, TypefitError } from '@typefit/core';
import * as plain from 'redux-saga/effects';
import type { Action } from '../../actions/action.js';
import { put } from '../../actions/put.js';
import { call } from '../../calls/calls.js';
import { checkFunction, checkString } from '../../effect/checks.js';
import { typed } from '../../effect/effect.js';
import type { SagaGenerator } from '../../effect/types.js';
import { getContext } from '../../state/context.js';
import {
  type BareCreator,
  bareCreator,
  type PayloadCreator,
  payloadCreator,
} from '../model/action-creators.js';
import {
  type CancelReason,
  type Gate,
  HOOKS,
  type Hooks,
  type MetaMaker,
  type RoutineRun,
  type RunEnding,
} from '../model/hooks.js';
import type { AnyRoutine, PayloadOf } from '../model/types.js';
import { type OpenRun, RUN_IN_CONTEXT } from '../running/open-runs.js';
import { withMeta } from '../running/report.js';

/** What a plugin can ask of a routine beyond `wrap`. A hook's error goes to `onError`. */
export interface RoutineTools<Payload = unknown, Name extends string = string> {
  /** Hears each trigger that a watcher takes, before anything is decided. */
  onTrigger(listener: (run: RoutineRun<Payload>) => void): void;
  /** Asks this saga before each run. It gives a refusal or nothing, and its error is a failure. */
  gate(gate: Gate<Payload>): void;
  /** Makes `concurrency` hold for each group on its own. Only one plugin can do this. */
  groupBy(groupOf: (payload: Payload) => string): void;
  /** Cancels every run on such an action, or with `groupOf` the runs of one group. */
  cancelOn<Matched extends Action>(
    match: ((action: Action) => action is Matched) | ((action: Action) => boolean),
    groupOf?: (action: Matched) => string,
  ): void;
  /** Has each run open with `<name>/started`, and gives that action's creator. */
  announceStarts(): BareCreator<`${Name}/started`>;
  /** Adds to the `meta` of a run's actions. With `inCreators`, their creators take a `meta` too. */
  addMeta(metaOf: MetaMaker<Payload>, options?: { inCreators?: boolean }): void;
  /** Gives the payload of `failed` for what was thrown. Only one plugin can do this. */
  mapError(toPayload: (thrown: unknown) => unknown): void;
  /** Hears exactly once how each trigger ended, after the store has. */
  onEnd(listener: (run: RoutineRun<Payload>, ending: RunEnding) => void): void;
  /** A creator for `<name>/<event>`, with no payload. */
  bareCreator<Event extends string>(event: Event): BareCreator<`${Name}/${Event}`>;
  /** A creator for `<name>/<event>`, with a payload. */
  payloadCreator<Event extends string, Carried>(
    event: Event,
  ): PayloadCreator<`${Name}/${Event}`, Carried>;
  /** In a wrapper: the run that it is part of. */
  currentRun(): SagaGenerator<RoutineRun<Payload>>;
  /** In a wrapper: dispatches an action with the run's `meta`. */
  report(action: Action): SagaGenerator<void>;
  /** In a wrapper: cancels the run, which no outer plugin can catch. `request` gets `error`. */
  cancelRun(reason: CancelReason, error?: unknown): SagaGenerator<never>;
}

function* currentRun(): SagaGenerator<OpenRun> {
  const run = yield* getContext<OpenRun | undefined>(RUN_IN_CONTEXT);
  if (run) return run;
  const message = 'currentRun, report and cancelRun work only in a run. Call them in a wrapper.';
  throw new TypefitError('invalid-plugin', message);
}

function* cancelRun(reason: CancelReason, error?: unknown): SagaGenerator<never> {
  const { interrupt } = yield* currentRun();
  yield* call(interrupt, { status: 'cancelled', reason, error });
  return yield* typed<never>(plain.cancel());
}

function checked<Hook>(tool: string, hook: Hook): Hook {
  checkFunction(`${tool}'s argument`, hook);
  return hook;
}

function checkedOnce<Hook>(tool: string, earlier: unknown, hook: Hook): Hook {
  if (!earlier) return checked(tool, hook);
  const message = `Two plugins call ${tool}, and a routine can follow only one. Remove one.`;
  throw new TypefitError('plugin-conflict', message);
}

/**
 * The hooks on which the built-in routine plugins are written, for your own.
 *
 * @example
 * ```ts
 * import { type AnyRoutine, routineToolsOf } from '@typefit/saga';
 *
 * function withSignOut(host: AnyRoutine) {
 *   const { cancelOn, onEnd } = routineToolsOf(host);
 *   cancelOn((action) => action.type === 'session/ended');
 *   onEnd((run, ending) => console.log(host.name, run.id, ending.status));
 * }
 * ```
 */
export function routineToolsOf<Host extends AnyRoutine>(
  host: Host,
): RoutineTools<PayloadOf<Host>, Host['name']>;
export function routineToolsOf(host: AnyRoutine): RoutineTools {
  const hooks: Hooks =
    Object(host)[HOOKS] ?? refuse("This plugin's host", 'a routine', host, 'invalid-plugin');

  function typeOf<Event extends string>(event: Event): `${string}/${Event}` {
    checkString('event', event);
    return `${host.name}/${event}`;
  }

  return {
    onTrigger: (listener) => void hooks.triggerListeners.push(checked('onTrigger', listener)),
    gate: (gate) => void hooks.gates.push(checked('gate', gate)),
    groupBy(groupOf) {
      hooks.groupOf = checkedOnce('groupBy', hooks.groupOf, groupOf);
    },
    cancelOn(match, groupOf) {
      if (groupOf !== undefined) checkFunction('groupOf', groupOf);
      // A creator would pass for a test that every action meets.
      if (Object.hasOwn(checked('cancelOn', match), 'toString')) {
        refuse("cancelOn's argument", "a test, such as a creator's match", match);
      }
      hooks.cancellers.push({ match, ...(groupOf && { groupOf }) });
    },
    announceStarts() {
      const started = bareCreator(typeOf('started'), hooks);
      hooks.started = started;
      return started;
    },
    addMeta(metaOf, { inCreators = false } = {}) {
      hooks.metaMakers.push(checked('addMeta', metaOf));
      hooks.creatorsTakeMeta ||= inCreators;
    },
    mapError(toPayload) {
      hooks.mapError = checkedOnce('mapError', hooks.mapError, toPayload);
    },
    onEnd: (listener) => void hooks.endListeners.push(checked('onEnd', listener)),
    bareCreator: (event) => bareCreator(typeOf(event), hooks),
    payloadCreator: (event) => payloadCreator(typeOf(event), hooks),
    currentRun,
    *report(action) {
      yield* put(yield* withMeta(hooks, action, yield* currentRun()));
    },
    cancelRun,
  };
}
