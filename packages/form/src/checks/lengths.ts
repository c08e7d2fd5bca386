import { refuse } from '@typefit/core';
import { problem } from '../issues/problem.js';
import { isBlank } from '../reading/blank.js';
import { annotate } from './annotation.js';
import { countCharacters } from './count-characters.js';
import { counted } from './counted.js';
import type { BuiltInCheck } from './types.js';

type TextOrList = string | readonly unknown[];

function lengthCheck(
  code: 'minLength' | 'maxLength',
  bound: number,
): BuiltInCheck<TextOrList, [length: number]> {
  if (!Number.isInteger(bound) || bound < 0) {
    refuse(`${code}'s length`, 'a whole number, 0 or more', bound);
  }
  const isLeast = code === 'minLength';
  const relation = isLeast ? 'at least' : 'at most';

  function accepts(value: TextOrList): boolean {
    if (typeof value !== 'string' && !Array.isArray(value)) return false;
    // Text has no more characters than code units, so only text at the bound or past it is counted.
    const length =
      typeof value === 'string' && value.length >= bound
        ? countCharacters(value, bound)
        : value.length;
    return isLeast ? length >= bound : length <= bound;
  }

  return annotate(accepts, {
    ...problem(`${code}.text`, `Use ${relation} ${counted(bound, 'character')}.`, {
      args: [bound],
    }),
    forList: { key: `${code}.list`, english: `Include ${relation} ${counted(bound, 'item')}.` },
    demands: () => ({ [code]: bound, refusesEmpty: isLeast && bound > 0 }),
  });
}

/**
 * At least this many characters, as people count them, or items.
 *
 * @example
 * ```ts
 * import { check } from '@typefit/form';
 *
 * check.minLength(2)('🇫🇷'); // false: a flag is one character
 * ```
 */
export const minLength = (least: number): BuiltInCheck<TextOrList, [length: number]> =>
  lengthCheck('minLength', least);

/**
 * At most this many characters, as people count them, or items.
 *
 * @example
 * ```ts
 * import { check } from '@typefit/form';
 *
 * check.maxLength(2)(['a', 'b']); // true
 * ```
 */
export const maxLength = (most: number): BuiltInCheck<TextOrList, [length: number]> =>
  lengthCheck('maxLength', most);

/**
 * Text that is not blank, or a list with an item.
 *
 * @example
 * ```ts
 * import { check } from '@typefit/form';
 *
 * check.notEmpty([]); // false
 * ```
 */
export const notEmpty: BuiltInCheck<TextOrList> = /* @__PURE__ */ annotate(
  (value) =>
    typeof value === 'string' ? !isBlank(value) : Array.isArray(value) && value.length > 0,
  {
    code: 'notEmpty',
    key: 'notEmpty.text',
    english: 'Use at least 1 character.',
    forList: { key: 'notEmpty.list', english: 'Include at least 1 item.' },
    demands: () => ({ refusesEmpty: true }),
  },
);
