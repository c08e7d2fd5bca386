/**
 * `Args` when any member of `Value` extends `Match`, and otherwise `Else`: a rest parameter that
 * only some first arguments need.
 *
 * @example
 * ```ts
 * import type { ArgsIf } from '@typefit/core';
 *
 * declare function toNumber<Value extends string | number>(
 *   value: Value,
 *   ...rest: ArgsIf<Value, string, [radix: number]>
 * ): number;
 *
 * toNumber(255);
 * toNumber('ff', 16);
 * ```
 */
export type ArgsIf<
  Value,
  Match,
  Args extends readonly unknown[],
  Else extends readonly unknown[] = [],
> = [Extract<Value, Match>] extends [never] ? Else : Args;
