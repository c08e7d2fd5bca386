import { trim } from '@typefit/core';
import type { CheckArguments, Checks, HasAsyncCheck } from '../checks/types.js';
import { problem } from '../issues/problem.js';
import { hasVisibleEnds, isBlank, isSimple, trimPasted } from '../reading/blank.js';
import { inputField } from './input.js';
import type { Reader } from './node.js';
import type { Field } from './types.js';

const NOT_TEXT = /* @__PURE__ */ problem('invalid.text', 'Enter text.');
const TOO_MANY_MARKS = /* @__PURE__ */ problem(
  'invalid.marks',
  'Use at most 30 combining marks in a row.',
);

const readPassword: Reader = (raw) => (typeof raw === 'string' && !isBlank(raw) ? raw : NOT_TEXT);

const readText: Reader = (raw) => {
  if (typeof raw !== 'string') return NOT_TEXT;
  if (isSimple(raw)) return hasVisibleEnds(raw) ? raw : trim(raw) || NOT_TEXT;
  // Normalising is quadratic in a run of marks.
  return /\p{M}{31}/u.test(raw) ? TOO_MANY_MARKS : trimPasted(raw).normalize() || NOT_TEXT;
};

/**
 * Text, trimmed and normalised to NFC.
 *
 * @example
 * ```ts
 * import { check, field } from '@typefit/form';
 *
 * const name = field.text(check.maxLength(80));
 * ```
 */
export function text<Given extends Checks<string> = []>(
  ...checks: CheckArguments<string, Given>
): Field<string, string, HasAsyncCheck<Given>> {
  return inputField('text', readText, checks);
}

/**
 * Text exactly as it was typed. A draft never stores it.
 *
 * @example
 * ```ts
 * import { check, field } from '@typefit/form';
 *
 * const password = field.password(check.minLength(8));
 * ```
 */
export function password<Given extends Checks<string> = []>(
  ...checks: CheckArguments<string, Given>
): Field<string, string, HasAsyncCheck<Given>> {
  return { '~node': { ...inputField('password', readPassword, checks)['~node'], isSecret: true } };
}
