import type { Locale } from '../issues/context.js';
import { type Problem, problem } from '../issues/problem.js';
import { trimPasted } from './blank.js';
import { withAsciiDigits } from './digits.js';
import { NOT_A_NUMBER, readNumber } from './read-number.js';

// The sign comes last, or first, where a minus may stand before it. Its twins are the Arabic,
// small and full-width ones.
const SIGN = /^([+-]?) ?[%\u066a\ufe6a\uff05] ?| ?[%\u066a\ufe6a\uff05]$/;

const NOT_A_PERCENTAGE = /* @__PURE__ */ problem(
  'invalid.percent',
  'Enter a percentage, like 15%.',
);

export function readPercent(raw: unknown, locale: Locale): number | Problem {
  const number =
    typeof raw === 'string' ? withAsciiDigits(trimPasted(raw)).replace(SIGN, '$1') : raw;
  const reading = readNumber(number, locale);
  return reading === NOT_A_NUMBER ? NOT_A_PERCENTAGE : reading;
}
