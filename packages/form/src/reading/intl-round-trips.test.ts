import { expect, test } from 'vitest';
import { messageOf, readerOf } from '../form/outcomes.fixture.js';
import { field } from '../index.js';
import { LOCALES } from './locales.fixture.js';

/** The texts that do not read back as the value that they were written from. */
function misread(one, cases) {
  const read = readerOf(one);
  return LOCALES.flatMap((locale) =>
    cases(locale)
      .map(([text, value]) => ({ locale, text, value, got: read(text, locale) }))
      .filter(({ value, got }) => got !== value),
  );
}

const inUtc = (locale, options) => new Intl.DateTimeFormat(locale, { ...options, timeZone: 'UTC' });

test.each([
  ['EUR', [0, 1, 0.5, 12.34, 1200, -1234.5, 1234567.89]],
  ['USD', [1, 2, 999.99, -20, 1000]],
  ['CHF', [5, -1200.05, 100000]],
  ['JPY', [1, 1200, -1234567]],
  ['KWD', [1.234, 1234, -1234.567]],
])('%s reads back from every way that Intl writes it', (currency, amounts) => {
  const styles = [
    {},
    { currencyDisplay: 'narrowSymbol' },
    { currencyDisplay: 'code' },
    { currencyDisplay: 'name' },
    { currencySign: 'accounting' },
  ];
  const cases = (locale) =>
    styles.flatMap((style) => {
      const { format } = new Intl.NumberFormat(locale, { style: 'currency', currency, ...style });
      return amounts.map((amount) => [format(amount), amount]);
    });
  expect(misread(field.money(currency), cases)).toEqual([]);
});

test('percentages read back', () => {
  const cases = (locale) => {
    const { format } = new Intl.NumberFormat(locale, {
      style: 'percent',
      maximumFractionDigits: 3,
    });
    return [0, 15, -7.5, 0.125, 1250, 12345.5].map((percent) => [format(percent / 100), percent]);
  };
  expect(misread(field.percent(), cases)).toEqual([]);
});

test('medium and long dates read back, in each month and in capitals', () => {
  const days = Array.from({ length: 12 }, (_, month) => new Date(Date.UTC(2024, month, month + 1)));
  const cases = (locale) =>
    ['medium', 'long'].flatMap((dateStyle) => {
      const { format } = inUtc(locale, { dateStyle });
      return days.flatMap((day) =>
        [format(day), format(day).toLocaleUpperCase(locale)].map((text) => [
          text,
          day.toISOString().slice(0, 10),
        ]),
      );
    });
  expect(misread(field.date(), cases)).toEqual([]);
});

test('short times read back, in each hour', () => {
  const times = Array.from({ length: 24 }, (_, hour) => new Date(Date.UTC(2024, 0, 1, hour, 5)));
  const cases = (locale) => {
    const { format } = inUtc(locale, { timeStyle: 'short' });
    return times.map((time) => [format(time), time.toISOString().slice(11, 16)]);
  };
  expect(misread(field.time(), cases)).toEqual([]);
});

test('a date with a time reads back', () => {
  const moments = ['2024-03-04T09:30', '2024-11-12T00:05', '2024-12-31T21:45'];
  const cases = (locale) =>
    ['medium', 'long'].flatMap((dateStyle) => {
      const { format } = inUtc(locale, { dateStyle, timeStyle: 'short' });
      return moments.map((moment) => [format(new Date(`${moment}Z`)), moment]);
    });
  expect(misread(field.dateTime(), cases)).toEqual([]);
});

test.each(['th', 'fa', 'ja-u-ca-japanese'])(
  'a date in %s is refused for its calendar',
  (locale) => {
    const text = inUtc(locale, { dateStyle: 'long' }).format(0);
    expect(messageOf(field.date(), text, { locale })).toContain('Gregorian');
  },
);
