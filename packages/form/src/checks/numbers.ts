import { refuse } from '@typefit/core';
import { readNumber } from '../locale/read-number.js';
import { annotate } from './annotation.js';
import type { Check } from './types.js';

function numberCheck(
  code: string,
  args: readonly number[],
  message: string,
  accepts: (number: number) => boolean,
): Check<number | string> {
  const test: Check<number | string> = (value) => {
    // A check has no locale, so text is read as a field without one reads it.
    const number = typeof value === 'string' ? readNumber(value, {}) : value;
    return typeof number === 'number' && Number.isFinite(number) && accepts(number);
  };
  return annotate(test, { code, args, message });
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
export function min(least: number): Check<number | string> {
  assertBound('min', least);
  return numberCheck('min', [least], `Enter ${least} or more.`, (number) => number >= least);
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
export function max(most: number): Check<number | string> {
  assertBound('max', most);
  return numberCheck('max', [most], `Enter ${most} or less.`, (number) => number <= most);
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
export function clamp(least: number, most: number): Check<number | string> {
  assertBound("clamp's min", least);
  assertBound("clamp's max", most);
  if (most < least) refuse("clamp's max", `${least} or more`, most);
  const message = `Enter a number from ${least} to ${most}.`;
  return numberCheck(
    'clamp',
    [least, most],
    message,
    (number) => number >= least && number <= most,
  );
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
export const isInteger: Check<number | string> = /* @__PURE__ */ numberCheck(
  'isInteger',
  [],
  'Enter a whole number.',
  (number) => Number.isInteger(number),
);
