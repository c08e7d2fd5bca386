import { type Flat, type Refusing, refuse } from '@typefit/core';
import type { END, TakeableChannel } from 'redux-saga';
import { hasMethod } from '../effect/checks.js';
import type { AnyFunction } from '../effect/types.js';
import type { Action } from './action.js';

/** The type of redux-saga's `END`, under a name that a library's declarations can reach. */
export type End = { type: END['type'] };

// `App` is the union of an app's actions. Outside `effectsFor` it is `Action`, which says nothing.

export type IsOpen<App> = Action extends App ? true : false;

export type TypePattern<App extends Action> =
  IsOpen<App> extends true ? string | symbol | number : App['type'] | '*';

// `CallableFunction` admits action creators, and leaves one signature to type an inline predicate.
type SinglePattern<App extends Action> =
  TypePattern<App> | ((action: App) => unknown) | CallableFunction;

export type AnyChannel = { take(callback: never): void };

/** An action type, `'*'`, an action creator, a predicate, or a list of those. */
export type PatternFor<App extends Action> = SinglePattern<App> | readonly SinglePattern<App>[];

/** A pattern or a channel. */
export type SourceFor<App extends Action> = PatternFor<App> | AnyChannel;

type OfType<App extends Action, Type> = App extends unknown
  ? App['type'] extends Type
    ? App
    : Type extends App['type']
      ? Flat<App & { type: Type }>
      : never
  : never;

/** Whether a type pattern is `string`, `number` or `symbol`, and so names no action. */
export type IsWide<Type> =
  Record<never, never> extends Record<Type & PropertyKey, 1> ? true : false;

type MatchedByType<Type, App extends Action> = Type extends '*'
  ? App
  : Type extends string
    ? IsOpen<App> extends true
      ? { type: Type }
      : OfType<App, Type>
    : IsWide<Type> extends true
      ? App
      : { type: Type };

// biome-ignore lint/suspicious/noExplicitAny: only `any` suits the parameter of every guard
type Guard<Guarded> = (action: any) => action is Guarded;

type MatchedByFunction<Fn, App> =
  Fn extends Guard<infer Guarded>
    ? Guarded
    : Fn extends (...args: never) => infer Created
      ? Created extends Action
        ? Created
        : App
      : App;

/** Redux-saga's `ActionPattern<Added>` admits every pattern, and names its action in a guard. */
type Narrowed<Source> = string | number extends Source
  ? unknown extends Source
    ? Source
    : [Extract<Source, Guard<unknown>>] extends [never]
      ? Source
      : Extract<Source, Guard<unknown>>
  : Source;

/** What a pattern or a channel gives. */
export type Taken<Source, App extends Action = Action> = TakenByEach<Narrowed<Source>, App>;

export type SinglesIn<Source> = Source extends readonly (infer Single)[] ? Single : Source;

/** The same, for anything but an `ActionPattern`. */
export type TakenByEach<Source, App extends Action> = Source extends AnyChannel
  ? Source extends TakeableChannel<infer Message>
    ? Message
    : App
  : Matched<Source, App>;

/** The same, for a pattern. */
export type Matched<Pattern, App extends Action> = Pattern extends PropertyKey
  ? MatchedByType<Pattern, App>
  : Pattern extends readonly (infer Single)[]
    ? MatchedByOne<Single, App>
    : MatchedByFunction<Pattern, App>;

type MatchedByOne<Single, App extends Action> = Single extends PropertyKey
  ? MatchedByType<Single, App>
  : MatchedByFunction<Single, App>;

type NumberIn<Single> = Single extends number
  ? 'A number is no pattern: give the action a string as its type'
  : never;

/** Redux-saga's types admit a number, and its run time does not. Only `ActionPattern` may hold one. */
export type NoNumber<Source> = Refusing<
  string extends Source ? never : NumberIn<SinglesIn<Source>>
>;

type NumberlessPattern<App extends Action> =
  Exclude<SinglePattern<App>, number> | readonly Exclude<SinglePattern<App>, number>[];

/** What a signature takes that has no `NoNumber`. It leaves a number to the one that has. */
export type PatternLike<Given, App extends Action> = string extends Given
  ? PatternFor<App>
  : NumberlessPattern<App>;

/** The patterns that quick signatures take. */
export type UsualPattern<App extends Action> =
  App['type'] | AnyFunction | readonly (App['type'] | AnyFunction)[];

function isPattern(value: unknown): boolean {
  if (Array.isArray(value)) return value.every(isPattern);
  return value !== '' && ['string', 'symbol', 'function'].includes(typeof value);
}

export function checkPattern(value: unknown): void {
  if (isPattern(value)) return;
  refuse('pattern', 'an action type, an action creator, a predicate or a list of those', value);
}

export function checkSource(value: unknown): void {
  if (!hasMethod(value, 'take')) checkPattern(value);
}
