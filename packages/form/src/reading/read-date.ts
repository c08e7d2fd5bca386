import type { Locale } from '../issues/context.js';
import { ambiguous, type Problem, problem } from '../issues/problem.js';
import { trimPasted } from './blank.js';
import { type DateTemplate, dateCustomsOf, dateTemplatesOf } from './date-customs.js';
import { numbersIn, shapeOf, tidied, twoDigits } from './shape.js';
import { splitWeekday } from './weekdays.js';

const ISO = /^\d{4}-\d\d-\d\d$/;
// Several locales write a space after each dot, and a dot at the end.
const THREE_NUMBERS = /^(\d{1,4}) ?([./-]) ?(\d\d?) ?\2 ?(\d{1,4})\.?$/;
// "4th of March" and "1er mars"
const ORDINAL_ENDING = /(?<=\d)(st|nd|rd|th|er|º)\b( of\b)?|(?<=\d)º/i;
const HAS_TIME = /\d[:h]\d\d|\d ?[ap]\.?m\b/i;
const FIRST_YEAR = 1000;

export const NOT_A_DATE = /* @__PURE__ */ problem('invalid.date', 'Enter a date, like 2024-12-31.');
export const HAS_A_TIME = /* @__PURE__ */ problem(
  'invalid.dateWithTime',
  'Enter the date alone, without a time.',
);
const NOT_ISO = /* @__PURE__ */ problem(
  'invalid.calendar',
  'Enter a Gregorian date, like 2024-12-31.',
);
const SHORT_YEAR = /* @__PURE__ */ problem(
  'invalid.year',
  'Write the year with four digits, from 1000 on.',
);
const NO_SUCH_DAY = /* @__PURE__ */ problem('invalid.day', 'There is no such day in that month.');

function noSuchDate({ order, month }: DateTemplate): Problem {
  if (month) return NO_SUCH_DAY;
  const english = (parts: string): string => `There is no such date. The order is ${parts}.`;
  if (order === 'dmy') return problem('invalid.dayFirst', english('day, month, year'));
  if (order === 'mdy') return problem('invalid.monthFirst', english('month, day, year'));
  return problem('invalid.yearFirst', english('year, month, day'));
}

/** The day in ISO, if there is such a day. */
function isoDay(year: number, month: number, day: number): string | undefined {
  const lastDay = new Date(Date.UTC(year, month, 0)).getUTCDate();
  const exists = month >= 1 && month <= 12 && day >= 1 && day <= lastDay;
  return exists ? `${year}-${twoDigits(month)}-${twoDigits(day)}` : undefined;
}

/** The one day that the numbers stand for under these templates. */
function onlyReading(templates: readonly DateTemplate[], numbers: string[]): string | Problem {
  const part = ({ order }: DateTemplate, letter: string): string =>
    numbers[order.indexOf(letter)] ?? '';
  const fitting = templates.filter(
    (template) => part(template, 'y').length === 4 && Number(part(template, 'y')) >= FIRST_YEAR,
  );
  const [likeliest] = fitting;
  if (!likeliest) {
    const isShort = numbers.every((number) => Number(number) < FIRST_YEAR);
    return isShort ? SHORT_YEAR : NOT_A_DATE;
  }
  if (numbers.filter((number) => number.length > 2).length > 1) return NOT_A_DATE;

  const days = fitting.flatMap((template) => {
    const month = template.month ?? Number(part(template, 'm'));
    return isoDay(Number(part(template, 'y')), month, Number(part(template, 'd'))) ?? [];
  });
  const readings = [...new Set(days)];
  return readings.length > 1 ? ambiguous(readings) : (readings[0] ?? noSuchDate(likeliest));
}

/** The orders in which someone who writes in `order` may have meant three numbers. */
function possibleOrders(isYearFirst: boolean, separator: string, order: string): string[] {
  if (isYearFirst) return order === 'ydm' ? ['ymd', 'ydm'] : ['ymd'];
  if (separator === '.') return order === 'mdy' ? ['dmy', 'mdy'] : ['dmy'];
  return order === 'dmy' || order === 'mdy' ? [order] : ['dmy', 'mdy'];
}

function templatesFor(text: string, locale: Locale): readonly DateTemplate[] | undefined {
  const [, first, separator = ''] = THREE_NUMBERS.exec(text) ?? [];
  if (first) {
    const orders = possibleOrders(first.length === 4, separator, dateCustomsOf(locale).order);
    return orders.map((order) => ({ order }));
  }
  if (!/\p{L}/u.test(text)) return undefined;
  const templates = dateTemplatesOf(locale);
  return templates.get(shapeOf(text)) ?? templates.get(shapeOf(text.replace(ORDINAL_ENDING, ' ')));
}

export function readDate(raw: unknown, locale?: Locale): string | Problem {
  if (typeof raw !== 'string') return NOT_A_DATE;
  // Only in ASCII digits: in a calendar's own digits, it would be a year of that calendar.
  const typed = trimPasted(raw);
  if (ISO.test(typed)) return onlyReading([{ order: 'ymd' }], typed.split('-'));

  const text = tidied(raw);
  if (HAS_TIME.test(text)) return HAS_A_TIME;
  if (!dateCustomsOf(locale).isGregorian) return NOT_ISO;
  const templates = templatesFor(text, locale);
  return templates ? onlyReading(templates, numbersIn(text)) : readWithWeekday(text, locale);
}

/** As mail and calendars write it. A weekday that does not fit means that some part is wrong. */
function readWithWeekday(text: string, locale: Locale): string | Problem {
  const split = splitWeekday(text, locale);
  const day = split ? readDate(split.date, locale) : NOT_A_DATE;
  return typeof day === 'string' && new Date(day).getUTCDay() !== split?.weekday
    ? NO_SUCH_DAY
    : day;
}

/**
 * The day that a `Date` stands for. One that is not at midnight has a day only in the zone of the
 * person who chose it, so it is refused unless `isInTheirZone`.
 */
export function readInstant(date: Date, isInTheirZone: boolean): string | Problem {
  if (Number.isNaN(date.getTime())) return NOT_A_DATE;
  const isUtcMidnight = date.getTime() === new Date(date).setUTCHours(0, 0, 0, 0);
  const isLocalMidnight = date.getTime() === new Date(date).setHours(0, 0, 0, 0);
  if (!isUtcMidnight && !isLocalMidnight && !isInTheirZone) return HAS_A_TIME;
  const [year, month, day] = isUtcMidnight
    ? [date.getUTCFullYear(), date.getUTCMonth(), date.getUTCDate()]
    : [date.getFullYear(), date.getMonth(), date.getDate()];
  return onlyReading([{ order: 'ymd' }], [year, month + 1, day].map(String));
}
