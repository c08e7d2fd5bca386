import type { AnyData, Capture, CompileError } from '@typefit/core';
import type { AnyFunction } from '../../effect/types.js';
import type { ParamsAt } from './overloads.js';
import type { Calling, Effects, Starting } from './results.js';
import type { BeforeCallback, Bound, FunctionOf, Members } from './targets.js';

type NoFit = CompileError<'The function does not take these arguments, or needs its object'>;

type NoFunction<Got> = Got extends string
  ? CompileError<`'${Got}' is no method of the object`>
  : CompileError<'Pass the function itself and then its arguments, not its result'> & { got: Got };

/** What to quote: the function's own parameters, or why there is no function. */
type Expected<Context, Method, Params> = [FunctionOf<Context, Method>] extends [AnyFunction]
  ? Params & NoFit & unknown[]
  : NoFunction<Method> & unknown[];

type LastParams<Context, Method> = ParamsAt<FunctionOf<Context, Method>, 8>;

/**
 * No call fits these. The compiler quotes only the last signature, so they word the error. Up to
 * TypeScript 6, one about a rest parameter also comes without "No overload matches this call".
 */
interface Explaining<Kind extends Starting = 'call'> {
  call: <Method extends AnyData, Context = unknown>(
    fn: Bound<Members<Context>, Method> | Method,
    ...args: Expected<Context, Method, LastParams<Context, Method>>
  ) => Calling<Kind, unknown>;
  retry: <Method extends AnyData, Context = unknown, Count = number>(
    maxTries: Count,
    delayMs: Capture<Count>,
    fn: Bound<Members<Context>, Method> | Method,
    ...args: [Count] extends [number]
      ? Expected<Context, Method, LastParams<Context, Method>>
      : CompileError<'maxTries and delayMs come first, and are numbers'> & unknown[]
  ) => Calling<Kind, unknown>;
  apply: <Method extends AnyData, Context = unknown>(
    context: Members<Context>,
    fn: Method,
    ...args: Expected<Context, Method, [args: LastParams<Context, Method>]>
  ) => Calling<Kind, unknown>;
  cps: <Method extends AnyData, Context = unknown>(
    fn: Bound<Members<Context>, Method> | Method,
    ...args: Expected<Context, Method, BeforeCallback<LastParams<Context, Method>>>
  ) => Effects<unknown>['cps'];
}

export type Explain<
  Name extends keyof Explaining,
  Kind extends Starting = 'call',
> = Explaining<Kind>[Name];
