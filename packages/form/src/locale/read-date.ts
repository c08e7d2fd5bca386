import { trimPasted } from '../engine/blank.js';
import { invalid, type Problem } from '../engine/problem.js';
import type { FormContext } from '../form/context.js';
import { withAsciiDigits } from './digits.js';
import { perLocale } from './per-locale.js';

interface DateCustoms {
  /** Such as `'dmy'`; empty without a locale. */
  readonly order: string;
  readonly isGregorian: boolean;
}

const customsOf = /* @__PURE__ */ perLocale<DateCustoms>(
  { order: '', isGregorian: true },
  (locale) => {
    const format = new Intl.DateTimeFormat(locale);
    const order = format
      .formatToParts(0)
      .map(({ type }) => (/^(day|month|year)$/.test(type) ? type[0] : ''))
      .join('');
    return { order, isGregorian: /^(gregory|iso8601)$/.test(format.resolvedOptions().calendar) };
  },
);

const ISO = /^\d{4}-\d\d-\d\d$/;
// Several locales write a space after each dot, and a dot at the end.
const THREE_NUMBERS = /^(\d{1,4}) ?([./-]) ?(\d\d?) ?\2 ?(\d{1,4})\.?$/;

const NOT_A_DATE = /* @__PURE__ */ invalid('Enter a date, like 2024-12-31.');
const NOT_ISO = /* @__PURE__ */ invalid('Enter a Gregorian date, like 2024-12-31.');
const SHORT_YEAR = /* @__PURE__ */ invalid('Write the year with four digits.');

function toIso(order: string, numbers: readonly string[]): string[] {
  const [year = 0, month = 0, day = 0] = [...'ymd'].map((part) =>
    Number(numbers[order.indexOf(part)]),
  );
  const date = new Date(0);
  // Unlike `Date.UTC`, this does not take the years below 100 for the 1900s.
  date.setUTCFullYear(year, month - 1, day);
  const exists = year > 0 && date.getUTCMonth() === month - 1 && date.getUTCDate() === day;
  return exists ? [date.toISOString().slice(0, 10)] : [];
}

/** The orders in which someone with these customs may have meant the three numbers. */
function possibleOrders(isYearFirst: boolean, separator: string, { order }: DateCustoms): string[] {
  if (isYearFirst) return order === 'ydm' ? ['ymd', 'ydm'] : ['ymd'];
  if (separator === '.') return order === 'mdy' ? ['dmy', 'mdy'] : ['dmy'];
  return order === 'dmy' || order === 'mdy' ? [order] : ['dmy', 'mdy'];
}

function onlyReading(orders: readonly string[], numbers: readonly string[]): string | Problem {
  const readings = [...new Set(orders.flatMap((order) => toIso(order, numbers)))];
  if (readings.length > 1) {
    const message = `This can be read two ways. Write ${readings.join(' or ')}.`;
    return { code: 'ambiguous', message, args: readings };
  }
  const parts = orders[0]?.replace(
    /./g,
    (part) => ({ d: ', day', m: ', month' })[part] ?? ', year',
  );
  return readings[0] ?? invalid(`There is no such date. The order is ${parts?.slice(2)}.`);
}

export function readDate(raw: unknown, { locale }: FormContext): string | Problem {
  if (typeof raw !== 'string') return NOT_A_DATE;
  const text = trimPasted(raw);
  if (ISO.test(text)) return onlyReading(['ymd'], text.split('-'));

  const customs = customsOf(locale);
  if (!customs.isGregorian) return NOT_ISO;
  const [, first, separator = '', second = '', third = ''] =
    THREE_NUMBERS.exec(withAsciiDigits(text)) ?? [];
  if (!first) return NOT_A_DATE;

  const isYearFirst = first.length === 4;
  if (!isYearFirst && third.length < 4) return SHORT_YEAR;
  if ((isYearFirst ? third : first).length > 2) return NOT_A_DATE;
  return onlyReading(possibleOrders(isYearFirst, separator, customs), [first, second, third]);
}
