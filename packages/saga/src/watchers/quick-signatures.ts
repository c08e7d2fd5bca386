import type { AnyData, Capture, StepAside } from '@typefit/core';
import type { Action } from '../actions/action.js';
import type {
  AnyChannel,
  SinglesIn,
  SourceFor,
  TakenByEach,
  UsualPattern,
} from '../actions/pattern.js';
import type { Watching } from './watching.js';
import type { Suits } from './worker-check.js';

type UsualSource<App extends Action> = UsualPattern<App> | AnyChannel;

/** The rest parameter of the quick signature in which the pattern types the worker. */
type IfTakesAll<Source, Given, App extends Action> = unknown extends Source
  ? StepAside
  : [Source] extends [UsualSource<App>]
    ? [Given] extends [(action: TakenByEach<Source, App>) => unknown]
      ? []
      : StepAside
    : StepAside;

/** The same, for the one in which the worker knows more than the pattern. */
type IfKnowsMore<Source, Given, App extends Action> = [Source] extends [UsualPattern<App>]
  ? [Given] extends [never]
    ? []
    : [Given] extends [(action: infer Claimed) => unknown]
      ? false extends Suits<SinglesIn<Source>, Claimed, App>
        ? StepAside
        : []
      : StepAside
  : StepAside;

// These name their parameters one by one. Only so does the compiler read a pattern such as
// `isAnyOf(added, renamed)` before it types an inline worker.

export interface QuickWatcher<App extends Action> {
  <const Source extends SourceFor<App> | AnyData = never, Given = never>(
    pattern: Source,
    worker: NoInfer<(action: TakenByEach<Source, App>) => unknown> & Capture<Given>,
    ...only: IfTakesAll<Source, Given, App>
  ): Watching;
  <const Source = null, Given = never>(
    pattern: Source,
    worker: Given,
    ...only: IfKnowsMore<Source, Given, App>
  ): Watching;
}

export interface QuickTimedWatcher<App extends Action> {
  <const Source extends SourceFor<App> | AnyData = never, Given = never, Ms = number>(
    ms: Ms,
    pattern: Source,
    worker: NoInfer<(action: TakenByEach<Source, App>) => unknown> & Capture<Given>,
    ...only: [Ms] extends [number] ? IfTakesAll<Source, Given, App> : StepAside
  ): Watching;
  <const Source = null, Given = never, Ms = number>(
    ms: Ms,
    pattern: Source,
    worker: Given,
    ...only: [Ms] extends [number] ? IfKnowsMore<Source, Given, App> : StepAside
  ): Watching;
}
