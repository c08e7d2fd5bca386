import type { Capture, CompileError, OnlyFor } from '@typefit/core';
import type { CallEffect, CpsEffect, ForkEffect, SagaReturnType } from 'redux-saga/effects';
import type { AnyFunction, CallResult, SagaGenerator } from '../effect/types.js';
import type { FixedTask } from '../tasks/fixed-task.js';
import type {
  IsAmbiguous,
  ParamsAt,
  PlainParams,
  PlainReturned,
  ReturnedAt,
  Slot,
} from './overloads.js';

/** A method, or its name, with the object to call it on. */
type Bound<Context, Method> =
  readonly [context: Context, fn: Method] | { readonly context: Context; readonly fn: Method };

/** Inferring through this turns a class's `this`, which would stay unresolved, into its members. */
type Members<Context> = object | null | undefined | { [Name in keyof Context]: Context[Name] };

/** Only `any` is assignable to this. */
type Untyped = CompileError<'The object has no such method'>;

type FunctionOf<Context, Method> = Method extends keyof Context ? Context[Method] : Method;

/** No call fits a function with one signature, which is left to inference: it may be generic. */
type ArgsAt<Context, Method, At extends Slot> = [Method] extends [AnyFunction]
  ? IsAmbiguous<Method> extends false
    ? never
    : ParamsAt<Method, At>
  : ParamsAt<FunctionOf<Context, Method>, At>;

type BeforeCallback<Params> = Params extends unknown
  ? Required<Params> extends [...infer Args, AnyFunction]
    ? Args
    : never
  : never;

type CallbackValue<Params> =
  Required<Params> extends [...unknown[], (...args: infer Given) => unknown] ? Given[1] : never;

interface Effects<Result> {
  call: SagaGenerator<Result, CallEffect<Result>>;
  fork: SagaGenerator<FixedTask<Result>, ForkEffect<Result>>;
  cps: SagaGenerator<Result, CpsEffect<Result>>;
}

type Starting = 'call' | 'fork';

type Calling<Kind extends Starting, Returned> = Effects<CallResult<Returned>>[Kind];

type Unbound = (this: null, ...args: never[]) => unknown;

/** The quick signatures, for a function, a method and a method's name with one plain signature. */
interface QuickCaller<Kind extends Starting> {
  // The default lets an inline function pass the first look, at which the compiler skips it.
  <Fn extends Unbound = () => never>(
    fn: Fn,
    ...args: PlainParams<Fn>
  ): Calling<Kind, PlainReturned<Fn>>;
  <Fn extends Unbound>(
    method: readonly [context: unknown, fn: Fn],
    ...args: PlainParams<Fn>
  ): Calling<Kind, PlainReturned<Fn>>;
  <Context, Name extends keyof Context>(
    method: readonly [context: Context, fn: Name],
    ...args: PlainParams<Context[Name]>
  ): Calling<Kind, PlainReturned<Context[Name]>>;
}

type QuickRetry = <Fn extends Unbound>(
  maxTries: number,
  delayMs: number,
  fn: Fn,
  ...args: PlainParams<Fn>
) => Calling<'call', PlainReturned<Fn>>;

interface QuickApply {
  <Fn extends Unbound>(
    context: unknown,
    fn: Fn,
    args: Readonly<PlainParams<Fn>>,
  ): Calling<'call', PlainReturned<Fn>>;
  <Context, Name extends keyof Context>(
    context: Context,
    fn: Name,
    args: Readonly<PlainParams<Context[Name]>>,
  ): Calling<'call', PlainReturned<Context[Name]>>;
}

// Each of the next three calls the signature in one slot of a function or of a named method. With
// one for each slot in turn, an overload is chosen just as in a direct call. They are joined with
// `extends`, because in an intersection the compiler compares every signature with every other.

type CallAt<At extends Slot, Kind extends Starting, Lead extends unknown[]> = <
  Method extends AnyFunction | keyof Context,
  Context = unknown,
>(
  ...args: [
    ...lead: Lead,
    fn: Method | Bound<Members<Context>, Method>,
    ...args: ArgsAt<Context, Method, At>,
  ]
) => Calling<Kind, ReturnedAt<FunctionOf<Context, Method>, At>>;

type ApplyAt<At extends Slot> = <Method extends AnyFunction | keyof Context, Context = unknown>(
  context: Members<Context>,
  fn: Method,
  args: Readonly<ArgsAt<Context, Method, At>>,
) => Calling<'call', ReturnedAt<FunctionOf<Context, Method>, At>>;

type CpsAt<At extends Slot> = <Method extends AnyFunction | keyof Context, Context = unknown>(
  fn: Method | Bound<Members<Context>, Method>,
  ...args: BeforeCallback<ParamsAt<FunctionOf<Context, Method>, At>>
) => Effects<CallbackValue<ParamsAt<FunctionOf<Context, Method>, At>>>['cps'];

interface CallEach<Kind extends Starting, Lead extends unknown[]>
  extends CallAt<1, Kind, Lead>,
    CallAt<2, Kind, Lead>,
    CallAt<3, Kind, Lead>,
    CallAt<4, Kind, Lead>,
    CallAt<5, Kind, Lead>,
    CallAt<6, Kind, Lead>,
    CallAt<7, Kind, Lead>,
    CallAt<8, Kind, Lead> {}

interface ApplyEach
  extends ApplyAt<1>,
    ApplyAt<2>,
    ApplyAt<3>,
    ApplyAt<4>,
    ApplyAt<5>,
    ApplyAt<6>,
    ApplyAt<7>,
    ApplyAt<8> {}

interface CpsEach
  extends CpsAt<1>,
    CpsAt<2>,
    CpsAt<3>,
    CpsAt<4>,
    CpsAt<5>,
    CpsAt<6>,
    CpsAt<7>,
    CpsAt<8> {}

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
interface CallGeneric<Kind extends Starting, Lead extends unknown[]> {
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
interface CallInferring<Kind extends Starting, Lead extends unknown[]> {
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

interface ApplyInferring {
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

type NoFit = CompileError<'The function does not take these arguments, or needs its object'>;

type NoFunction<Got> = Got extends string
  ? CompileError<`'${Got}' is no method of the object`>
  : CompileError<'Pass the function itself and then its arguments, not its result'> & { got: Got };

/** What to quote: the function's own parameters, or why there is no function. */
type Expected<Context, Method, Params> = [FunctionOf<Context, Method>] extends [AnyFunction]
  ? Params & NoFit & unknown[]
  : NoFunction<Method> & unknown[];

type LastParams<Context, Method> = ParamsAt<FunctionOf<Context, Method>, 8>;

type AnyTarget = string | NonNullable<unknown> | null | undefined;

/**
 * No call fits these. The compiler quotes only the last signature, so they word the error. Up to
 * TypeScript 6, one about a rest parameter also comes without "No overload matches this call".
 */
interface Explaining<Kind extends Starting = 'call'> {
  call: <Method extends AnyTarget, Context = unknown>(
    fn: Bound<Members<Context>, Method> | Method,
    ...args: Expected<Context, Method, LastParams<Context, Method>>
  ) => Calling<Kind, unknown>;
  retry: <Method extends AnyTarget, Context = unknown, Count = number>(
    maxTries: Count,
    delayMs: Capture<Count>,
    fn: Bound<Members<Context>, Method> | Method,
    ...args: [Count] extends [number]
      ? Expected<Context, Method, LastParams<Context, Method>>
      : CompileError<'maxTries and delayMs come first, and are numbers'> & unknown[]
  ) => Calling<Kind, unknown>;
  apply: <Method extends AnyTarget, Context = unknown>(
    context: Members<Context>,
    fn: Method,
    ...args: Expected<Context, Method, [args: LastParams<Context, Method>]>
  ) => Calling<Kind, unknown>;
  cps: <Method extends AnyTarget, Context = unknown>(
    fn: Bound<Members<Context>, Method> | Method,
    ...args: Expected<Context, Method, BeforeCallback<LastParams<Context, Method>>>
  ) => Effects<unknown>['cps'];
}

type Explain<
  Name extends keyof Explaining,
  Kind extends Starting = 'call',
> = Explaining<Kind>[Name];

export interface Starter<Kind extends Starting>
  extends QuickCaller<Kind>,
    CallEach<Kind, []>,
    CallGeneric<Kind, []>,
    CallInferring<Kind, []>,
    Explain<'call', Kind> {}

type RetryLead = [maxTries: number, delayMs: number];

export interface Retry
  extends QuickRetry,
    CallEach<'call', RetryLead>,
    CallGeneric<'call', RetryLead>,
    CallInferring<'call', RetryLead>,
    Explain<'retry'> {}

/** The type of `call`, `fork`, `spawn` and `retry`. `Lead` is what comes before the function. */
export type Caller<Kind extends Starting, Lead extends unknown[] = []> = Lead extends []
  ? Starter<Kind>
  : Retry;

/** The type of `apply`. */
export interface Apply extends QuickApply, ApplyEach, ApplyInferring, Explain<'apply'> {}

/** What a function run by `cps` reports to. It may set `cancel`, to hear of a cancellation. */
export interface NodeCallback<Value = unknown> {
  (error: unknown, value?: Value): void;
  cancel?: () => void;
}

/** It types the callback of an inline function. */
type CpsInline = <Value = unknown>(
  fn: (callback: NodeCallback<Value>) => unknown,
) => Effects<Value>['cps'];

/** The type of `cps`. */
export interface Cps extends CpsEach, CpsInline, Explain<'cps'> {}
