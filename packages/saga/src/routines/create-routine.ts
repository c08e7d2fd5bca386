import {
  type CallCheck,
  type CallShape,
  type PluginList,
  type PluginOptions,
  type PluginResult,
  type PresetCheck,
  refuse,
  withPlugins,
} from '@typefit/core';
import { call } from '../calls/calls.js';
import { checkFunction } from '../effect/checks.js';
import type { CallResult, SagaGenerator } from '../effect/types.js';
import { bareCreator, payloadCreator } from './model/action-creators.js';
import { createHooks, HOOKS } from './model/hooks.js';
import type { SettledHost } from './model/settled-host.js';
import type { Routine, RoutineOptions } from './model/types.js';
import { uniqueIds } from './model/unique-ids.js';
import { callToTheEnd } from './running/call-to-the-end.js';
import { isolate } from './running/isolate.js';
import { watch } from './running/watch.js';
import type { Watched } from './running/watched.js';

/** Stands in where the types of `run` are not known yet. The plugins are checked once they are. */
// biome-ignore lint/suspicious/noExplicitAny: a wrapper both takes and gives these types
type Undecided = any;

interface NotInferred {
  readonly '~notInferred': true;
}

type IsPending<Inferred> = [NotInferred, Inferred] extends [Inferred, NotInferred] ? true : false;

/** The compiler checks the options once before it reads a function with an unannotated parameter. */
type HostToCheck<
  Name extends string,
  Payload,
  Returned,
  Plugins extends PluginList,
  Failure,
> = SettledHost<
  Name,
  [IsPending<Returned>, undefined] extends [true, Payload] ? Undecided : Payload,
  IsPending<Returned> extends true
    ? undefined extends Payload
      ? Undecided
      : unknown
    : CallResult<Returned>,
  Plugins,
  IsPending<Failure> extends true ? Undecided : Failure
>;

/** Infers what `toError` returns, and then vanishes, so that it is an option only with its plugin. */
type FromToError<Failure> = [Failure] extends [unknown]
  ? never
  : { readonly toError: (error: unknown) => Failure };

/** `createRoutine`, or a preset of it. */
export interface CreateRoutine<Preset extends PluginList = []> {
  <
    Name extends string,
    Payload = void,
    Returned = NotInferred,
    const Plugins extends PluginList = [],
    Names extends PropertyKey = PropertyKey,
    Count = never,
    Failure = NotInferred,
  >(
    this: CallCheck<
      RoutineOptions<Name, Payload, Returned>,
      HostToCheck<Name, Payload, Returned, [...Preset, ...Plugins], Failure>,
      Plugins,
      Preset,
      Names
    >,
    options:
      | (RoutineOptions<Name, Payload, Returned> &
          PluginOptions<
            HostToCheck<Name, Payload, Returned, [...Preset, ...Plugins], Failure>,
            Plugins,
            Preset
          >)
      | CallShape<Plugins, Names, Count>
      | FromToError<Failure>,
  ): PluginResult<
    SettledHost<
      Name,
      Payload,
      CallResult<Returned>,
      [...Preset, ...Plugins],
      IsPending<Failure> extends true ? unknown : Failure
    >,
    Plugins,
    Preset
  >;
  /** A preset: the same function, with these plugins always running first. */
  with<const Plugins extends PluginList>(
    this: PresetCheck<
      SettledHost<never, Undecided, Undecided, [...Preset, ...Plugins], Undecided>,
      [...Preset, ...Plugins]
    >,
    ...plugins: Plugins
  ): CreateRoutine<[...Preset, ...Plugins]>;
}

function createBase(options: RoutineOptions): Routine<string, unknown, unknown, unknown> {
  const { name, run, concurrency = 'latest' } = options;
  if (typeof name !== 'string' || !name) refuse('name', 'a string that is not empty', name);
  checkFunction('run', run);
  if (!['latest', 'every', 'leading'].includes(concurrency)) {
    refuse('concurrency', '"latest", "every" or "leading"', concurrency);
  }

  function attempt(payload: unknown): SagaGenerator<unknown> {
    const controller = new AbortController();
    return isolate(run, [payload, { signal: controller.signal }], () => controller.abort());
  }

  const hooks = createHooks();
  const actions: Watched['actions'] = {
    trigger: payloadCreator(`${name}/trigger`),
    cancel: bareCreator(`${name}/cancel`),
    succeeded: payloadCreator(`${name}/succeeded`, hooks),
    failed: payloadCreator(`${name}/failed`, hooks),
    cancelled: bareCreator(`${name}/cancelled`, hooks),
  };
  const watched: Watched = { actions, concurrency, hooks, nextId: uniqueIds(), run: attempt };
  const routine: Routine<string, unknown, unknown, unknown> = {
    name,
    ...actions,
    saga: () => watch(watched),
    wrap(wrapper) {
      checkFunction('A wrapper', wrapper);
      const inner = watched.run;
      // Through `call`, a wrapper can also catch the errors of what an inner one forked.
      const outer = wrapper((payload) => call(callToTheEnd<[unknown]>, inner, [payload]));
      checkFunction("A wrapper's result", outer);
      watched.run = outer;
    },
  };
  return Object.assign(routine, { [HOOKS]: hooks });
}

/**
 * Makes the actions and the watcher for one piece of async work. Plugins add time-outs, retries,
 * a status, a promise and more, and the result has exactly their properties.
 *
 * @example
 * ```ts
 * import { createRoutine, withRetry, withTimeout } from '@typefit/saga';
 *
 * const load = createRoutine({
 *   name: 'page/load',
 *   run: async (url: string, { signal }) => (await fetch(url, { signal })).text(),
 *   plugins: [withTimeout, withRetry],
 *   timeoutMs: 2000,
 *   retries: 2,
 * });
 * const action = load.trigger('/about'); // then load.succeeded or load.failed
 * ```
 */
export const createRoutine = /* @__PURE__ */ withPlugins(createBase) as unknown as CreateRoutine;
