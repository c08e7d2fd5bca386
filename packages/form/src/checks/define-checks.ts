import { type Refusing, refuse } from '@typefit/core';
import { isRecord } from '../issues/records.js';
import { type AnyCheck, annotate, annotationOf } from './annotation.js';
import type { AsyncCheck, Check } from './types.js';

/**
 * A check, or a function that makes one. The one signature types an unannotated `value` at either
 * depth, and `Function`, which has none to compete with it, admits the annotated entries.
 */
export type CheckDefinition =
  | ((value: string, ...rest: never[]) => boolean | Check<string>)
  // biome-ignore lint/complexity/noBannedTypes: see above
  | Function;

type Verdict = Check<never> | AsyncCheck<never>;

// While an entry is still being inferred it is only a `Function`, which must pass.
// biome-ignore lint/complexity/noBannedTypes: see above
type Mistake<Code, Entry> = Function extends Entry
  ? never
  : Entry extends Verdict | ((...args: never[]) => Verdict | boolean)
    ? never
    : `The check '${Code & string}' must return a boolean, or a function that does`;

/** Only a call tells a check from a function that makes one, so the wrapper serves as both. */
function withCode(code: string, entry: AnyCheck, args?: readonly unknown[]): AnyCheck {
  if (typeof entry !== 'function') refuse(`The check "${code}"`, 'a function', entry);
  const wrapper = (...given: never[]): unknown => {
    const result = entry(...given);
    return typeof result === 'function' ? withCode(code, result as AnyCheck, given) : result;
  };
  return annotate(Object.assign(wrapper, entry), {
    ...annotationOf(entry),
    code,
    ...(args && { args }),
  });
}

/**
 * Names your own checks. An entry's key is its code, and an unannotated `value` is a string.
 *
 * @example
 * ```ts
 * import { defineChecks, field } from '@typefit/form';
 *
 * const { isVin, longerThan } = defineChecks({
 *   isVin: (value) => value.length === 17,
 *   longerThan: (length: number) => (value) => value.length > length,
 * });
 * const vin = field.text(isVin, longerThan(3));
 * ```
 */
export function defineChecks<Definitions extends Record<string, CheckDefinition>>(
  this: Refusing<
    { [Code in keyof Definitions]: Mistake<Code, Definitions[Code]> }[keyof Definitions]
  >,
  definitions: Definitions,
): Definitions;
export function defineChecks(definitions: Record<string, AnyCheck>): Record<string, AnyCheck> {
  if (!isRecord(definitions)) refuse('The checks', 'an object of functions', definitions);
  return Object.fromEntries(
    Object.entries(definitions).map(([code, entry]) => [code, withCode(code, entry)]),
  );
}
