import { assertOptional } from '../errors/refuse.js';
import type { AnyFunction, CompileError } from '../values/type-operators.js';

// Three type parameters and no conditional type, so that `T | (() => T)` gives `T` in generic code.
type Source<Value, Got, Needs extends unknown[]> = Value | ((...needs: Needs) => Got);

type Evaluated<Value, Got> = Exclude<Value, AnyFunction> | Got;

type NeedsNothing<Needs> = [] extends Needs
  ? unknown
  : CompileError<'The source must be a value or a function of no arguments'>;

/**
 * A value, or the result of a function of no arguments; then `transform` of that, if one is given.
 *
 * @example
 * ```ts
 * import { evaluate } from '@typefit/core';
 *
 * const plain: number = evaluate(() => 255);
 * const hex: string = evaluate(255, (count, radix: number) => count.toString(radix), 16);
 * ```
 */
export function evaluate<Value, Got = never, Needs extends unknown[] = []>(
  this: NeedsNothing<Needs>,
  source: Source<Value, Got, Needs>,
  transform?: undefined,
): Evaluated<Value, Got>;
export function evaluate<
  Value,
  Result,
  Args extends unknown[],
  Got = never,
  Needs extends unknown[] = [],
>(
  this: NeedsNothing<Needs>,
  source: Source<Value, Got, Needs>,
  transform: (value: NoInfer<Evaluated<Value, Got>>, ...args: Args) => Result,
  ...args: NoInfer<Args>
): Result;
export function evaluate<
  Value,
  Result,
  Args extends unknown[] = [],
  Got = never,
  Needs extends unknown[] = [],
>(
  this: NeedsNothing<Needs>,
  source: Source<Value, Got, Needs>,
  transform: ((value: NoInfer<Evaluated<Value, Got>>, ...args: Args) => Result) | undefined,
  ...args: NoInfer<Args>
): Result | Evaluated<Value, Got>;
export function evaluate(
  source: unknown,
  transform?: (...args: unknown[]) => unknown,
  ...args: unknown[]
): unknown {
  assertOptional('transform', 'function', transform);
  const value = typeof source === 'function' ? source() : source;
  return transform ? transform(value, ...args) : value;
}
