import type { Capture, NotFor, OnlyFor } from '@typefit/core';
import type { TakeableChannel } from 'redux-saga';
import type { Action } from '../actions/action.js';
import type {
  AnyChannel,
  NoNumber,
  PatternFor,
  PatternLike,
  SourceFor,
  Taken,
} from '../actions/pattern.js';
import type { AnyFunction, CapturedNumber } from '../effect/types.js';
import type { QuickTimedWatcher, QuickWatcher } from './quick-signatures.js';
import type { Watching } from './watching.js';
import type { WorkerCheck } from './worker-check.js';

type Worker<Args extends unknown[], Given> = NoInfer<(...args: [...Args, Given]) => unknown>;

type AllButLast<Params> = Required<Params> extends [...infer Leading, unknown] ? Leading : [];

type Last<Params> = Required<Params> extends [...unknown[], infer Final] ? Final : never;

/** Nothing, unless the caller has named a type. */
type Captured<Lead extends unknown[], Ms> = { [Index in keyof Lead]: CapturedNumber<Ms> };

/** Always `Args`. For a generic pattern it waits as the earlier signatures do, which keeps their turn. */
type AfterOthers<Ms, Pattern, App extends Action, Args extends unknown[]> = OnlyFor<
  [Ms, Pattern] extends [number, SourceFor<App>] ? true : false,
  boolean,
  Args
>;

type IfNamed<Named, Source> = [Named] extends [never] ? never : Source;

/** `Lead` is what comes before the pattern. */
interface FullWatcher<App extends Action, Lead extends unknown[]> {
  // As in `takeEvery<Added>('cart/add', worker)`.
  <Named = never>(
    ...args: [
      ...lead: Lead,
      pattern: NoInfer<
        IfNamed<Named, TakeableChannel<Named> | (Named extends App ? PatternFor<App> : never)>
      >,
      worker: Worker<[], Named>,
      ...only: OnlyFor<[Named] extends [never] ? false : true, true>,
    ]
  ): Watching;
  // As in `takeEvery<Added, typeof worker>('cart/add', worker)`.
  <_Named, Given extends AnyFunction = never>(
    ...args: [
      ...lead: Lead,
      pattern: SourceFor<App>,
      worker: NoInfer<Given>,
      ...args: OnlyFor<
        [Given] extends [never] ? false : true,
        true,
        AllButLast<Parameters<NoInfer<Given>>>
      >,
    ]
  ): Watching;
  // The pattern types the worker.
  <
    const Source extends SourceFor<App>,
    Args extends unknown[] = [],
    const Pattern = never,
    Given = never,
    Ms = never,
  >(
    ...args: [
      ...lead: Captured<Lead, Ms>,
      pattern: Source & Capture<Pattern>,
      worker: Worker<Args, Taken<Source, App>> & Capture<Given>,
      ...args: OnlyFor<
        [Ms, Pattern, Given],
        [number, PatternLike<Pattern, App> | AnyChannel, Worker<Args, Taken<Source, App>>],
        Args
      >,
    ]
  ): Watching;
  // The worker takes only the extra arguments.
  <Params extends unknown[] = [], const Pattern = never>(
    ...args: [
      ...lead: Lead,
      pattern: SourceFor<App> & Capture<Pattern> & NoInfer<NoNumber<Pattern>>,
      worker: (...params: Params) => unknown,
      ...args: NotFor<Params, [], AllButLast<[...Params, unknown]>>,
    ]
  ): Watching;
  // The worker knows more than the pattern, and is checked against what the pattern does know.
  <
    const Source extends SourceFor<App>,
    Params extends unknown[] = [action: unknown],
    const Pattern = never,
    Ms = never,
  >(
    ...args: [
      ...lead: Captured<Lead, Ms>,
      pattern: Source & Capture<Pattern> & NoInfer<NoNumber<Source>>,
      worker: NoInfer<WorkerCheck<Source, Last<Params>, App>> & ((...params: Params) => unknown),
      ...args: AfterOthers<Ms, Pattern, App, AllButLast<Params>>,
    ]
  ): Watching;
}

export interface UntimedWatcher<App extends Action>
  extends QuickWatcher<App>,
    FullWatcher<App, []> {}

export interface TimedWatcher<App extends Action>
  extends QuickTimedWatcher<App>,
    FullWatcher<App, [ms: number]> {}

/** The type of `takeEvery` and its kin, and with `[ms: number]` that of `throttle` and `debounce`. */
export type Watcher<App extends Action = Action, Lead extends unknown[] = []> = Lead extends []
  ? UntimedWatcher<App>
  : TimedWatcher<App>;

/** The type of `takeLatestBy` and `takeLeadingBy`. */
export interface KeyedWatcher<App extends Action = Action> {
  <
    const Source extends SourceFor<App>,
    Args extends unknown[] = [],
    const Pattern = never,
    KeyOf = never,
    Given = never,
  >(
    pattern: Source & Capture<Pattern>,
    keyOf: Worker<[], Taken<Source, App>> & Capture<KeyOf>,
    worker: Worker<Args, Taken<Source, App>> & Capture<Given>,
    ...args: OnlyFor<
      [Pattern, KeyOf, Given],
      [
        PatternLike<Pattern, App> | AnyChannel,
        Worker<[], Taken<Source, App>>,
        Worker<Args, Taken<Source, App>>,
      ],
      Args
    >
  ): Watching;
  <
    const Source extends SourceFor<App>,
    Claimed,
    Args extends unknown[] = [],
    const Pattern = never,
  >(
    pattern: Source & Capture<Pattern> & NoInfer<NoNumber<Source>>,
    keyOf: (action: Claimed) => unknown,
    worker: ((...args: [...Args, Claimed]) => unknown) & NoInfer<WorkerCheck<Source, Claimed, App>>,
    ...args: AfterOthers<never, Pattern, App, Args>
  ): Watching;
}
