import { refuse } from '../errors/refuse.js';
import {
  type Guard,
  type Guarded,
  isOptional,
  labelOf,
  type OptionalGuard,
} from '../guards/guard.js';

/** One case of an `overload`, as `when` makes it. */
export interface Case<Params extends readonly unknown[] = never, Result = unknown> {
  readonly guards: readonly Guard[];
  /** The number of guards, less the trailing optional ones. */
  readonly fewestArguments: number;
  readonly label: string;
  readonly body: (...args: Params) => Result;
}

type AllGuarded<Guards extends readonly unknown[]> = {
  -readonly [Index in keyof Guards]: Guarded<Guards[Index]>;
};

type ParamsOf<
  Guards extends readonly unknown[],
  Optional extends unknown[] = [],
> = Guards extends readonly [...infer Leading, infer Last extends OptionalGuard]
  ? ParamsOf<Leading, [Guarded<Last>?, ...Optional]>
  : [...AllGuarded<Guards>, ...Optional];

// The compiler first tries a call without its inline `is.array(…)` and the like. Any body must pass
// that try, and the indexed access keeps the body from having a say in what `Guards` is.
type BodyParams<Guards extends readonly Guard[]> = readonly Guard[] extends Guards
  ? never
  : ParamsOf<[Guards][Guards extends unknown ? 0 : never]>;

/**
 * A case for `overload`: one guard for each argument, and a body whose parameters they type.
 *
 * @example
 * ```ts
 * import { is, when } from '@typefit/core';
 *
 * const parse = when([is.string, is.optional(is.number)], (text, radix) => parseInt(text, radix));
 * ```
 */
export function when<const Guards extends readonly Guard[], Result>(
  guards: Guards,
  body: (...args: BodyParams<Guards>) => Result,
): Case<ParamsOf<Guards>, Result>;
export function when(guards: readonly Guard[], body: Case['body']): Case {
  if (!Array.isArray(guards)) refuse('guards', 'an array', guards);
  if (typeof body !== 'function') refuse('body', 'a function', body);
  const label = `(${guards.map(labelOf).join(', ')})`;
  const fewestArguments = guards.map(isOptional).lastIndexOf(false) + 1;
  return { guards: [...guards], fewestArguments, label, body };
}
