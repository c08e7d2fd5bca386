import type { AnyFunction } from '../../effect/types.js';

/** A method, or its name, with the object to call it on. */
export type Bound<Context, Method> =
  readonly [context: Context, fn: Method] | { readonly context: Context; readonly fn: Method };

/** Inferring through this turns a class's `this`, which would stay unresolved, into its members. */
export type Members<Context> =
  object | null | undefined | { [Name in keyof Context]: Context[Name] };

export type FunctionOf<Context, Method> = Method extends keyof Context ? Context[Method] : Method;

export type BeforeCallback<Params> = Params extends unknown
  ? Required<Params> extends [...infer Args, AnyFunction]
    ? Args
    : never
  : never;
