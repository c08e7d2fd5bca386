import { refuse, trim } from '@typefit/core';
import { problem } from '../issues/problem.js';
import { faultFinder } from './annotation.js';
import { counted } from './counted.js';
import { textCheck } from './text-check.js';
import type { BuiltInCheck, Check } from './types.js';

/**
 * Text with no white space at its ends.
 *
 * @example
 * ```ts
 * import { check } from '@typefit/form';
 *
 * check.isTrimmed(' a'); // false
 * ```
 */
export const isTrimmed: BuiltInCheck<string> = /* @__PURE__ */ textCheck(
  /* @__PURE__ */ problem('isTrimmed', 'Remove the spaces at the start and the end.'),
  (text) => trim(text) === text,
);

/**
 * ASCII letters and digits only.
 *
 * @example
 * ```ts
 * import { check } from '@typefit/form';
 *
 * check.isAlphaNumeric('ada99'); // true
 * ```
 */
export const isAlphaNumeric: BuiltInCheck<string> = /* @__PURE__ */ textCheck(
  /* @__PURE__ */ problem('isAlphaNumeric', 'Use only the letters A to Z and digits.'),
  (text) => /^[a-z\d]+$/i.test(text),
);

/**
 * ASCII digits only, as in a PIN or a postcode.
 *
 * @example
 * ```ts
 * import { check } from '@typefit/form';
 *
 * check.isNumeric('007'); // true
 * ```
 */
export const isNumeric: BuiltInCheck<string> = /* @__PURE__ */ textCheck(
  /* @__PURE__ */ problem('isNumeric', 'Use only digits.'),
  (text) => /^\d+$/.test(text),
);

/**
 * Text in any script, with no control characters but tabs and line breaks.
 *
 * @example
 * ```ts
 * import { check } from '@typefit/form';
 *
 * check.isText('Zoë\n李'); // true
 * ```
 */
export const isText: BuiltInCheck<string> = /* @__PURE__ */ textCheck(
  /* @__PURE__ */ problem('isText', 'Remove the control characters.'),
  (text) => !/[^\P{Cc}\t\n\r]|\p{Cs}/u.test(text),
);

/**
 * A decimal number written with a point, and with at most `places` digits after it.
 *
 * @example
 * ```ts
 * import { check } from '@typefit/form';
 *
 * check.isDecimal(2)('9.999'); // false
 * ```
 */
export function isDecimal(places?: number): BuiltInCheck<string, [places: number | undefined]> {
  if (places !== undefined && !(Number.isInteger(places) && places >= 0)) {
    refuse("isDecimal's places", 'a whole number, 0 or more', places);
  }
  const args = [places];
  const notDecimal = problem('isDecimal.format', 'Enter a decimal number with a point, like 1.5.', {
    args,
  });
  const tooPrecise = problem(
    'isDecimal.places',
    (most) => `Enter a number with at most ${counted(most, 'decimal place')}.`,
    { args },
  );
  return faultFinder(notDecimal, (text) => {
    const match = typeof text === 'string' && /^[+-]?(?:\d+|\d*\.(\d+))$/.exec(text);
    if (!match) return [{}];
    const { key, english } = tooPrecise;
    return (match[1]?.length ?? 0) > (places ?? Infinity) ? [{ key, english }] : [];
  });
}

/**
 * Text in which the pattern is found. A `g` or `y` flag keeps no state between calls.
 *
 * @example
 * ```ts
 * import { check } from '@typefit/form';
 *
 * check.isMatching(/\d/)('a1'); // true
 * ```
 */
export function isMatching(pattern: RegExp): BuiltInCheck<string, [pattern: RegExp]> {
  if (typeof pattern?.exec !== 'function') refuse("isMatching's pattern", 'a RegExp', pattern);
  // A copy, since the caller's may be frozen or in use elsewhere.
  const copy = new RegExp(pattern);
  const accepts: Check<string> = (text) => {
    copy.lastIndex = 0;
    return copy.test(text);
  };
  return textCheck(
    problem('isMatching', 'This is not in the expected format.', { args: [pattern] }),
    accepts,
  );
}
