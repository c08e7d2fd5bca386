import { trimPasted } from '../engine/blank.js';
import { invalid, type Problem } from '../engine/problem.js';
import type { FormContext } from '../form/context.js';
import { withAsciiDigits } from './digits.js';
import { type NumberMarks, numberMarksOf } from './number-marks.js';

// Most numbers are typed like this, which means the same in every locale and is held exactly.
const PLAIN = /^\d{1,13}(?:\.\d\d?)?$/;
// U+066B is the Arabic decimal mark, U+066C its grouping mark, and U+060C its comma.
const NUMBER = /^([+-]?)([\d.,' \u060c\u066b\u066c]+)(e[+-]?\d+)?$/i;
const DECIMAL_MARK = /[.,\u060c\u066b]/;
const READS_TWO_WAYS = /^[1-9]\d{0,2}[.,\u060c]\d{3}$/;
const THOUSANDS = /^[1-9]\d{0,2}(\D)\d{3}(?:\1\d{3}){0,9}$/;
const LAKHS = /^[1-9]\d?([^\d.])(?:\d\d\1){1,9}\d{3}$/;

const NOT_A_NUMBER = /* @__PURE__ */ invalid('Enter a number, with no unit or other text.');
const BADLY_GROUPED = /* @__PURE__ */ invalid('Check the separators in this number.');
const TOO_LARGE = /* @__PURE__ */ invalid('This number is too large to hold exactly.');
const TOO_SMALL = /* @__PURE__ */ invalid('This number is too close to 0 to hold.');

function ambiguous(digits: string, { decimal }: NumberMarks): Problem {
  const readings = ['', decimal].map((mark) => digits.replace(/\D/, mark));
  const message = `This can be read two ways. Write ${readings.join(' or ')}.`;
  return { code: 'ambiguous', message, args: readings };
}

/** Turns digits and separators into digits with at most a decimal point. */
function resolveSeparators(
  digits: string,
  hasExponent: boolean,
  marks: NumberMarks,
): string | Problem {
  const lastMark = /(\D)\d*$/.exec(digits)?.[1];
  if (!lastMark) return digits;

  if (READS_TWO_WAYS.test(digits) && lastMark !== marks.decimal) {
    // Nobody groups the digits before an exponent, so 1.234e3 in German is not 1234e3.
    const isGrouping = lastMark === marks.group && !hasExponent;
    return isGrouping ? digits.replace(lastMark, '') : ambiguous(digits, marks);
  }

  const at = digits.lastIndexOf(lastMark);
  const hasFraction = DECIMAL_MARK.test(lastMark) && digits.indexOf(lastMark) === at;
  const whole = hasFraction ? digits.slice(0, at) : digits;
  const isWellGrouped = !whole.includes('\u066b') && (THOUSANDS.test(whole) || LAKHS.test(whole));
  if (/\D/.test(whole) && !isWellGrouped) return BADLY_GROUPED;
  return `${whole.replace(/\D/g, '')}.${hasFraction ? digits.slice(at + 1) : ''}`;
}

const ifExact = (number: number): number | Problem =>
  Math.abs(number) <= Number.MAX_SAFE_INTEGER ? number : TOO_LARGE;

export function readNumber(raw: unknown, { locale }: FormContext): number | Problem {
  if (typeof raw === 'number') return ifExact(raw);
  if (typeof raw === 'string' && PLAIN.test(raw)) return Number(raw);
  const match = typeof raw === 'string' && NUMBER.exec(withAsciiDigits(trimPasted(raw)));
  const [, sign, digits = '', exponent = ''] = match || [];
  if (!/\d/.test(digits)) return NOT_A_NUMBER;

  const plain = resolveSeparators(digits, exponent !== '', numberMarksOf(locale));
  if (typeof plain !== 'string') return plain;
  const number = Number(sign + plain + exponent);
  return number === 0 && /[1-9]/.test(plain) ? TOO_SMALL : ifExact(number);
}

/** The shortest text that `readNumber` reads back as exactly this number. */
export function writeNumber(number: number, { locale }: FormContext): string {
  return Object.is(number, -0) ? '-0' : `${number}`.replace('.', numberMarksOf(locale).decimal);
}
