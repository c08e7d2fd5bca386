import type { CompileError, OnlyFor } from '@typefit/core';
import type { SagaReturnType } from 'redux-saga/effects';
import type { AnyFunction } from '../../effect/types.js';
import type { IsAmbiguous, ParamsAt, ReturnedAt } from './overloads.js';
import type { Calling, Effects, Starting } from './results.js';
import type { Bound } from './targets.js';

/** Only `any` is assignable to this. */
type Untyped = CompileError<'The object has no such method'>;

type MaybeGeneric = { readonly '~generic'?: never };

/**
 * Only a type parameter fits this. The compiler lets one pass for any mapping of its own
 * properties, whereas a function that it knows lacks the further one.
 */
type StillGeneric<Fn extends MaybeGeneric> = Fn &
  NoInfer<{ [Name in keyof Fn | '~generic']: Fn[Name] }>;

/** A generic method has no instance by its name, so its result is read at its constraints. */
type ReturnedByName<Method> = IsAmbiguous<Method> extends false ? ReturnedAt<Method, 8> : unknown;

/** A function that takes fewer arguments would fit too, and this keeps it out. */
type NoSurplus<Method, Args extends unknown[]> = OnlyFor<
  Args['length'],
  ParamsAt<Method, 8>['length'],
  Args
>;

/** The result of these is named as redux-saga names it. */
export interface CallGeneric<Kind extends Starting, Lead extends unknown[]> {
  // In a helper that is generic in the function, with `Parameters<Fn>` or with arguments of its own.
  <Fn extends AnyFunction & MaybeGeneric>(
    ...args: [
      ...lead: Lead,
      fn: StillGeneric<Fn> | Bound<unknown, StillGeneric<Fn>>,
      ...args: Parameters<Fn>,
    ]
  ): Effects<SagaReturnType<Fn>>[Kind];
  <Fn extends ((...args: Args) => unknown) & MaybeGeneric, Args extends unknown[]>(
    ...args: [...lead: Lead, fn: StillGeneric<Fn> | Bound<unknown, StillGeneric<Fn>>, ...args: Args]
  ): Effects<SagaReturnType<Fn>>[Kind];
  // As in `fork<[number], typeof load>(load, 1)`.
  <Args extends unknown[], Fn extends (...args: Args) => unknown = never>(
    ...args: [...lead: Lead, fn: NoInfer<Fn | Bound<unknown, Fn>>, ...args: Args]
  ): Effects<SagaReturnType<Fn>>[Kind];
}

/** The calls in which the compiler must instantiate the function. */
export interface CallInferring<Kind extends Starting, Lead extends unknown[]> {
  (
    ...args: [...lead: Lead, method: Bound<Untyped, string>, ...args: unknown[]]
  ): Calling<Kind, unknown>;
  <Context, Args extends unknown[], Returned>(
    ...args: [
      ...lead: Lead,
      method: Bound<Context, (this: NoInfer<Context>, ...args: Args) => Returned>,
      ...args: Args,
    ]
  ): Calling<Kind, Returned>;
  <
    Context extends Record<Name, (...args: Args) => unknown>,
    Name extends string,
    Args extends unknown[],
  >(
    ...args: [...lead: Lead, method: Bound<Context, Name>, ...args: NoSurplus<Context[Name], Args>]
  ): Calling<Kind, ReturnedByName<Context[Name]>>;
  <Args extends unknown[], Returned>(
    ...args: [...lead: Lead, fn: (this: null, ...args: Args) => Returned, ...args: Args]
  ): Calling<Kind, Returned>;
}

export interface ApplyInferring {
  (context: Untyped, name: string, args: readonly unknown[]): Calling<'call', unknown>;
  <Fn extends ((...args: Args) => unknown) & MaybeGeneric, Args extends unknown[]>(
    context: unknown,
    fn: StillGeneric<Fn>,
    args: Args,
  ): Effects<SagaReturnType<Fn>>['call'];
  <Context, Args extends unknown[], Returned>(
    context: Context,
    fn: (this: NoInfer<Context>, ...args: Args) => Returned,
    args: readonly [...Args],
  ): Calling<'call', Returned>;
}
