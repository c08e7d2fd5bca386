import type { PlainParams, PlainReturned } from './overloads.js';
import type { Calling, Starting } from './results.js';

type Unbound = (this: null, ...args: never[]) => unknown;

/** The quick signatures, for a function, a method and a method's name with one plain signature. */
export interface QuickCaller<Kind extends Starting> {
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

export type QuickRetry = <Fn extends Unbound>(
  maxTries: number,
  delayMs: number,
  fn: Fn,
  ...args: PlainParams<Fn>
) => Calling<'call', PlainReturned<Fn>>;

export interface QuickApply {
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
