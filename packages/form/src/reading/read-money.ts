import type { Locale } from '../issues/context.js';
import { ambiguous, isProblem, type Problem, problem } from '../issues/problem.js';
import { trimPasted } from './blank.js';
import { type CurrencyCustoms, comparable, currencyCustoms } from './currency.js';
import { withAsciiDigits } from './digits.js';
import { perLocale } from './per-locale.js';
import { ifExact, NOT_A_NUMBER, TOO_LARGE, toPlainDecimal } from './read-number.js';

const MAX_LENGTH = 200;

const AROUND_DIGITS = /^(\D*)(\d(?:.*\d)?)(\D*)$/s;
// What may be left of those two sides once the currency is gone. `.-` and `/-` mean "no cents".
const BEFORE = /^(\(?)([+-]?)([.,]?)$/;
const AFTER = /^([.,:/]-{1,2}|[.,]?)(-?)(\)?)$/;
const SOME_CURRENCY = /\p{Sc}|(?<![a-z])[A-Z]{3}(?![a-z])/u;

export interface MoneyFormat {
  read(raw: unknown, locale: Locale): number | Problem;
  write(amount: number, locale: Locale): string;
}

function tooManyPlaces(places: number): Problem {
  if (places === 0) {
    return problem('invalid.wholeMoney', 'Enter a whole amount, with no decimal places.');
  }
  const english = `Enter an amount with at most ${places} decimal places.`;
  return problem('invalid.moneyPlaces', english, { details: () => [places] });
}

function withoutCurrency(side: string, signs: readonly string[]): string {
  const text = comparable(side);
  const sign = signs.find((each) => text.includes(each));
  return sign ? text.replace(sign, '') : text;
}

/** The amount as a bare number with its minus in front, unless other text stands beside it. */
function bareNumber(text: string, signs: readonly string[]): string | undefined {
  const [, left = '', digits, right = ''] = AROUND_DIGITS.exec(text) ?? [];
  const before = BEFORE.exec(withoutCurrency(left, signs));
  const after = AFTER.exec(withoutCurrency(right, signs));
  if (!digits || !before || !after || /e/i.test(digits)) return undefined;

  const [, opening, sign, leadingMark] = before;
  const [, noCents = '', trailingMinus, closing] = after;
  const signCount = [opening, sign, trailingMinus].filter(Boolean).length;
  // In "USD.50" the dot may as well end the abbreviation.
  const hasDoubtfulDot = leadingMark && (/[\p{L}/][.,]$/u.test(left) || !/[.,]$/.test(left));
  if (!opening !== !closing || signCount > 1 || hasDoubtfulDot) return undefined;

  // The mark before the dash is the decimal one, which settles what a mark in 1.200,- is.
  const ending = /^[.,]-/.test(noCents) ? noCents[0] : '';
  return `${signCount && sign !== '+' ? '-' : ''}${leadingMark}${digits}${ending}`;
}

/** A dash may also stand for nothing: `-,50` is half a franc on a price tag, and ¥1,000- is no debt. */
function hasDoubtfulDash(text: string, number: string, customs: CurrencyCustoms): boolean {
  if (/^-[.,]/.test(number)) return !text.includes('(');
  const hasCents = customs.places > 0 && /[.,]\d\d?$/.test(number);
  return /\d-\D*$/.test(text) && !hasCents && !customs.hasTrailingMinus;
}

/** The two readings, each as it would be accepted. */
function readingsOf({ args = [] }: Problem, places: number): Problem {
  const extraZeros = new RegExp(`(?<=[.,]\\d{${places}})0+$`);
  return ambiguous(
    args.map((reading) => `${reading}`.replace(extraZeros, '').replace(/[.,]$/, '')),
  );
}

function exactAmount(plain: string, places: number): number | Problem {
  const [whole = '', fraction = ''] = plain.split('.');
  if (fraction.length > places) return tooManyPlaces(places);
  const smallestUnits = Number(whole + fraction.padEnd(places, '0'));
  const amount = Number(plain);
  const isHeld = Number(amount.toFixed(places).replace('.', '')) === smallestUnits;
  return isHeld && Number.isSafeInteger(smallestUnits) ? amount : TOO_LARGE;
}

export function moneyFormat(currency: string): MoneyFormat {
  const customsOf = perLocale((tag) => currencyCustoms(currency, tag));
  const named = { details: () => [currency] };
  const notMoney = problem(
    'invalid.money',
    `Enter an amount in ${currency}, with no other text.`,
    named,
  );
  const otherCurrency = problem(
    'invalid.currency',
    `Enter the amount in ${currency}, not in another currency.`,
    named,
  );

  function read(raw: unknown, locale: Locale): number | Problem {
    const customs = customsOf(locale);
    const { marks, places, signs } = customs;
    if (typeof raw === 'number') {
      if (isProblem(ifExact(raw))) return TOO_LARGE;
      const rounded = raw.toFixed(places);
      const amount = Number(rounded) === raw ? exactAmount(rounded, places) : tooManyPlaces(places);
      return isProblem(amount) ? amount : raw;
    }
    const typed = typeof raw === 'string' ? trimPasted(raw) : '';
    if (typed.length > MAX_LENGTH) return notMoney;

    // In 12€50 the symbol stands for the decimal mark.
    const text = withAsciiDigits(typed).replace(/^(\d+) ?(\p{Sc}) ?(\d\d)$/u, '$1.$3$2');
    const number = bareNumber(text, signs);
    if (number === undefined) {
      const foreign = SOME_CURRENCY.exec(text)?.[0];
      return foreign && !signs.includes(comparable(foreign)) ? otherCurrency : notMoney;
    }
    const plain = toPlainDecimal(number, marks);
    if (plain === NOT_A_NUMBER) return notMoney;
    if (isProblem(plain)) return plain.code === 'ambiguous' ? readingsOf(plain, places) : plain;
    const amount = exactAmount(plain, places);
    if (isProblem(amount) || !hasDoubtfulDash(text, number, customs)) return amount;
    return ambiguous([write(-amount, locale), write(amount, locale)]);
  }

  function write(amount: number, locale: Locale): string {
    if (Object.is(amount, -0)) return '-0';
    const { marks, places } = customsOf(locale);
    const padded = amount.toFixed(places);
    // A saved sum such as 0.1 + 0.2 is off by far less than any coin.
    const isPadded = !Number.isInteger(amount) && Math.abs(Number(padded) - amount) < 1e-9;
    return (isPadded ? padded : `${amount}`).replace('.', marks.decimal);
  }

  return { read, write };
}
