import { refuse } from '@typefit/core';
import type { Locale } from '../issues/context.js';
import { type Problem, problem } from '../issues/problem.js';
import { readNumber, writeNumber } from '../reading/read-number.js';
import { type Demands, type Fault, faultFinder } from './annotation.js';
import { isMultiple } from './is-multiple.js';
import type { BuiltInCheck, Check } from './types.js';

const NO_FAULTS: readonly Fault[] = [];

function numberCheck(
  outside: Problem,
  bounds: readonly number[],
  accepts: (number: number) => boolean,
  demands: Demands = {},
): Check<number | string> {
  const write = (locale?: Locale): string[] => bounds.map((bound) => writeNumber(bound, locale));
  const annotation = { ...outside, args: bounds, details: write, demands: () => demands };
  return faultFinder(annotation, (value) => {
    // A check has no locale, so text is read, and its bounds are written, as without one.
    const number = typeof value === 'string' ? readNumber(value) : value;
    if (typeof number === 'number' && Number.isFinite(number) && accepts(number)) return NO_FAULTS;
    return [typeof value === 'string' ? { details: () => write() } : {}];
  });
}

function assertBound(subject: string, bound: number): void {
  if (typeof bound !== 'number' || Number.isNaN(bound)) refuse(subject, 'a number', bound);
}

/**
 * A number, or numeric text, that is this much or more.
 *
 * @example
 * ```ts
 * import { check } from '@typefit/form';
 *
 * check.min(10)('12'); // true
 * ```
 */
export function min(least: number): BuiltInCheck<number | string, [min: number]> {
  assertBound('min', least);
  const tooSmall = problem('min.number', (bound) => `Enter ${bound} or more.`);
  return numberCheck(tooSmall, [least], (number) => number >= least, { min: least });
}

/**
 * A number, or numeric text, that is this much or less.
 *
 * @example
 * ```ts
 * import { check } from '@typefit/form';
 *
 * check.max(10)(''); // false: blank is not 0
 * ```
 */
export function max(most: number): BuiltInCheck<number | string, [max: number]> {
  assertBound('max', most);
  const tooLarge = problem('max.number', (bound) => `Enter ${bound} or less.`);
  return numberCheck(tooLarge, [most], (number) => number <= most, { max: most });
}

/**
 * A number, or numeric text, within these bounds. It tests the value and does not change it.
 *
 * @example
 * ```ts
 * import { check } from '@typefit/form';
 *
 * check.clamp(13, 120)(13); // true
 * ```
 */
export function clamp(
  least: number,
  most: number,
): BuiltInCheck<number | string, [min: number, max: number]> {
  assertBound("clamp's min", least);
  assertBound("clamp's max", most);
  if (most < least) refuse("clamp's max", `${least} or more`, most);
  const outside = problem('clamp.number', (from, to) => `Enter a number from ${from} to ${to}.`);
  const accepts = (number: number): boolean => number >= least && number <= most;
  return numberCheck(outside, [least, most], accepts, { min: least, max: most });
}

/**
 * A whole number, or its text.
 *
 * @example
 * ```ts
 * import { check } from '@typefit/form';
 *
 * check.isInteger(1.5); // false
 * ```
 */
export const isInteger: BuiltInCheck<number | string> = /* @__PURE__ */ numberCheck(
  /* @__PURE__ */ problem('isInteger', 'Enter a whole number.'),
  [],
  (number) => Number.isInteger(number),
);

/**
 * A number above this bound.
 *
 * @example
 * ```ts
 * import { check } from '@typefit/form';
 *
 * check.greaterThan(0)(0); // false
 * ```
 */
export function greaterThan(bound: number): BuiltInCheck<number, [bound: number]> {
  assertBound("greaterThan's bound", bound);
  const tooSmall = problem('greaterThan.number', (written) => `Enter more than ${written}.`);
  return numberCheck(tooSmall, [bound], (number) => number > bound, { above: bound });
}

/**
 * A number below this bound.
 *
 * @example
 * ```ts
 * import { check } from '@typefit/form';
 *
 * check.lessThan(1)(0.5); // true
 * ```
 */
export function lessThan(bound: number): BuiltInCheck<number, [bound: number]> {
  assertBound("lessThan's bound", bound);
  const tooLarge = problem('lessThan.number', (written) => `Enter less than ${written}.`);
  return numberCheck(tooLarge, [bound], (number) => number < bound);
}

/**
 * A whole number of steps, counted in decimal, as the number is written.
 *
 * @example
 * ```ts
 * import { check } from '@typefit/form';
 *
 * check.multipleOf(0.01)(19.99); // true
 * ```
 */
export function multipleOf(step: number): BuiltInCheck<number, [step: number]> {
  if (!(Number.isFinite(step) && step > 0)) refuse("multipleOf's step", 'a number above 0', step);
  const offStep = problem('multipleOf.number', (written) => `Enter a multiple of ${written}.`);
  return numberCheck(offStep, [step], (number) => isMultiple(number, step));
}
