import { refuse } from '../errors/refuse.js';
import type { AnyFunction } from '../values/type-operators.js';

// Not `Parameters`, which for a union of functions would accept what only one of them takes.
type ParamsOf<Fn> = [Fn] extends [(...params: infer Params) => unknown] ? Params : never;

/**
 * `{ params }` for a function; `params` is optional when it can be called with no arguments.
 *
 * @example
 * ```ts
 * import type { ParamsOption } from '@typefit/core';
 *
 * const none: ParamsOption<() => void> = {};
 * const one: ParamsOption<(id: number) => void> = { params: [7] };
 * ```
 */
export type ParamsOption<Fn extends AnyFunction> =
  [] extends ParamsOf<Fn> ? { params?: ParamsOf<Fn> } : { params: ParamsOf<Fn> };

/**
 * Calls `fn` with `options.params`. Inside a generic wrapper, the compiler cannot check that call.
 *
 * @example
 * ```ts
 * import { callWith } from '@typefit/core';
 *
 * const larger: number = callWith(Math.max, { params: [1, 2] });
 * ```
 */
export function callWith<Fn extends AnyFunction>(
  fn: Fn,
  options: NoInfer<ParamsOption<Fn> | { readonly params: Readonly<ParamsOf<Fn>> }>,
): ReturnType<Fn>;
export function callWith(
  fn: (...params: unknown[]) => unknown,
  options: { params?: unknown },
): unknown {
  if (typeof fn !== 'function') refuse('fn', 'a function', fn);
  if (typeof options !== 'object' || !options || Array.isArray(options)) {
    refuse('options', 'an object { params }', options);
  }
  const { params = [] } = options;
  if (!Array.isArray(params)) refuse('params', 'an array', params);
  return fn(...params);
}
