import type { AnyFunction } from '../../effect/types.js';
import type { IsAmbiguous, ParamsAt, ReturnedAt, Slot } from './overloads.js';
import type { Calling, Effects, Starting } from './results.js';
import type { BeforeCallback, Bound, FunctionOf, Members } from './targets.js';

/** No call fits a function with one signature, which is left to inference: it may be generic. */
type ArgsAt<Context, Method, At extends Slot> = [Method] extends [AnyFunction]
  ? IsAmbiguous<Method> extends false
    ? never
    : ParamsAt<Method, At>
  : ParamsAt<FunctionOf<Context, Method>, At>;

type CallbackValue<Params> =
  Required<Params> extends [...unknown[], (...args: infer Given) => unknown] ? Given[1] : never;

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

export interface CallEach<Kind extends Starting, Lead extends unknown[]>
  extends CallAt<1, Kind, Lead>,
    CallAt<2, Kind, Lead>,
    CallAt<3, Kind, Lead>,
    CallAt<4, Kind, Lead>,
    CallAt<5, Kind, Lead>,
    CallAt<6, Kind, Lead>,
    CallAt<7, Kind, Lead>,
    CallAt<8, Kind, Lead> {}

export interface ApplyEach
  extends ApplyAt<1>,
    ApplyAt<2>,
    ApplyAt<3>,
    ApplyAt<4>,
    ApplyAt<5>,
    ApplyAt<6>,
    ApplyAt<7>,
    ApplyAt<8> {}

export interface CpsEach
  extends CpsAt<1>,
    CpsAt<2>,
    CpsAt<3>,
    CpsAt<4>,
    CpsAt<5>,
    CpsAt<6>,
    CpsAt<7>,
    CpsAt<8> {}
