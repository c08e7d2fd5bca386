import type { Locale } from '../issues/context.js';
import { ambiguous, type Problem, problem } from '../issues/problem.js';
import { trimPasted } from './blank.js';
import { withAsciiDigits } from './digits.js';
import { type NumberMarks, numberMarksOf } from './number-marks.js';

const ZERO = 0x30;
// Most numbers are typed like this, which means the same in every locale and is held exactly.
const PLAIN = /^\d{1,13}(?:\.\d\d?)?$/;
// U+066B is the Arabic decimal mark, U+066C its grouping mark, and U+060C its comma.
const NUMBER = /^([+-]?)([\d.,' \u060c\u066b\u066c]+)(e[+-]?\d+)?$/i;
const DECIMAL_MARK = /[.,\u060c\u066b]/;
const ONE_GOOD_GROUP = /^[1-9]\d{0,2}[.,\u060c]\d{3}$/;
const ONE_LONG_GROUP = /^0*[1-9]\d*[.,\u060c]\d{3,}$/;
const THOUSANDS = /^[1-9]\d{0,2}(\D)\d{3}(?:\1\d{3}){0,9}$/;
const LAKHS = /^[1-9]\d?([^\d.])(?:\d\d\1){1,9}\d{3}$/;

export const NOT_A_NUMBER = /* @__PURE__ */ problem(
  'invalid.number',
  'Enter a number, with no unit or other text.',
);
export const TOO_LARGE = /* @__PURE__ */ problem(
  'invalid.tooLarge',
  'This number is too large to hold exactly.',
);
const TOO_SMALL = /* @__PURE__ */ problem(
  'invalid.tooSmall',
  'This number is too close to 0 to hold.',
);
const BADLY_GROUPED = /* @__PURE__ */ problem(
  'invalid.separators',
  'Check the separators in this number.',
);

/** Whether a number's one mark may as well be grouping as decimal. */
function readsTwoWays(digits: string, mark: string, marks: NumberMarks): boolean {
  if (mark === marks.decimal) return false;
  return (mark === marks.group ? ONE_LONG_GROUP : ONE_GOOD_GROUP).test(digits);
}

function withoutGrouping(digits: string, lastMark: string): string | Problem {
  const at = digits.lastIndexOf(lastMark);
  const hasFraction = DECIMAL_MARK.test(lastMark) && digits.indexOf(lastMark) === at;
  const whole = hasFraction ? digits.slice(0, at) : digits;
  const isWellGrouped = !whole.includes('\u066b') && (THOUSANDS.test(whole) || LAKHS.test(whole));
  if (/\D/.test(whole) && !isWellGrouped) return BADLY_GROUPED;
  return `${whole.replace(/\D/g, '')}.${hasFraction ? digits.slice(at + 1) : ''}`;
}

/** Rewrites text with ASCII digits as JavaScript writes a number, keeping each digit as typed. */
export function toPlainDecimal(text: string, marks: NumberMarks): string | Problem {
  const [, sign, digits = '', exponent = ''] = NUMBER.exec(text) ?? [];
  if (!/\d/.test(digits)) return NOT_A_NUMBER;
  const lastMark = /(\D)\d*$/.exec(digits)?.[1];
  if (!lastMark) return text;

  // Nobody groups the digits before an exponent, so 1.234e3 in German is not 1234e3.
  if (lastMark === marks.group && ONE_GOOD_GROUP.test(digits) && !exponent) {
    return text.replace(lastMark, '');
  }
  if (readsTwoWays(digits, lastMark, marks)) {
    return ambiguous(['', marks.decimal].map((mark) => text.replace(lastMark, mark)));
  }
  const plain = withoutGrouping(digits, lastMark);
  return typeof plain === 'string' ? sign + plain + exponent : plain;
}

export const ifExact = (number: number): number | Problem =>
  Math.abs(number) <= Number.MAX_SAFE_INTEGER ? number : TOO_LARGE;

/** An age or a count, read several times faster than by a pattern and `Number`. */
function smallWholeNumber(text: string): number | undefined {
  if (text === '' || text.length > 9) return undefined;
  let number = 0;
  for (let at = 0; at < text.length; at++) {
    const digit = text.charCodeAt(at) - ZERO;
    if (digit < 0 || digit > 9) return undefined;
    number = number * 10 + digit;
  }
  return number;
}

export function readNumber(raw: unknown, locale?: Locale): number | Problem {
  if (typeof raw === 'number') return ifExact(raw);
  if (typeof raw !== 'string') return NOT_A_NUMBER;
  const whole = smallWholeNumber(raw);
  if (whole !== undefined) return whole;
  if (PLAIN.test(raw)) return Number(raw);

  const plain = toPlainDecimal(withAsciiDigits(trimPasted(raw)), numberMarksOf(locale));
  if (typeof plain !== 'string') return plain;
  const number = Number(plain);
  return number === 0 && /^[^e1-9]*[1-9]/i.test(plain) ? TOO_SMALL : ifExact(number);
}

/** The shortest text that `readNumber` reads back as exactly this number. */
export function writeNumber(number: number, locale: Locale): string {
  return Object.is(number, -0) ? '-0' : `${number}`.replace('.', numberMarksOf(locale).decimal);
}
