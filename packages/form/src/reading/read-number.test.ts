import fc from 'fast-check';
import { expect, test } from 'vitest';
import { messageOf, readerOf } from '../form/outcomes.fixture.js';
import { defineForm, field, toInput } from '../index.js';
import { LOCALES } from './locales.fixture.js';

const read = readerOf(field.number());

test.each([
  ['20,000', undefined, 20000],
  ['20.000', undefined, 20],
  ['20.000', 'de', 20000],
  ['20,000', 'de', 20],
  ['1,234', 'fr', 1.234],
  ['1.234,5', 'en', 1234.5],
  ['1,234,567', 'de', 1234567],
  ['1 234 567,5', 'fr', 1234567.5],
  ['1\u00a0234', 'en', 1234],
  ['1\u202f234.5', 'en', 1234.5],
  ["1'234.5", 'de-CH', 1234.5],
  ['1’234', 'en', 1234],
  ['12,34,567.5', 'en', 1234567.5],
  ['１２３．５', 'ja', 123.5],
  ['١٬٢٣٤٫٥', 'en', 1234.5],
  ['۱۲۳', 'en', 123],
  ['\u22125', 'en', -5],
  [' +5 ', 'en', 5],
  ['.5', 'de', 0.5],
  ['1e3', 'de', 1000],
  ['1,5E-2', 'en', 0.015],
  ['1,5', 'en', 1.5],
  ['1.5', 'de', 1.5],
  ['0.500', 'de', 0.5],
  ['1234,567', 'en', '<ambiguous>'],
  ['007', 'en', 7],
  ['0', 'en', 0],
  ['9007199254740991', 'en', Number.MAX_SAFE_INTEGER],
  [1.234, 'de', 1.234],
  ['1.234', 'fr', '<ambiguous>'],
  ['1,234', 'de-CH', '<ambiguous>'],
  ['1.234e3', 'de', '<ambiguous>'],
])('%j in %s is %j', (raw, locale, expected) => {
  expect(read(raw, locale)).toBe(expected);
});

test.each(
  [
    ...['1 2', '1,23,4', '0x10', '12abc', 'Infinity', '9007199254740993', '1e400', '1e-400', '10²'],
    ...['1.2.3', '1,234 567', '0,123,456', '1,,2', '-', '.', 'e3', '1e', '5-', '(5)', '$5', '5%'],
    ...['1.5 0', '1٫234٫567', Infinity, 2 ** 53, true, 1n, {}, [1]].map((raw) => raw),
  ].map((raw) => [raw]),
)('%s is refused', (raw) => {
  expect(read(raw)).toBe('<invalid>');
});

test('a refusal names its cause', () => {
  expect(messageOf(field.number(), '1.234', { locale: 'fr' })).toContain('Write 1234 or 1,234.');
  expect(messageOf(field.number(), '1,23,4')).toContain('separators');
  expect(messageOf(field.number(), '1'.repeat(17))).toContain('too large');
});

test.each(['xx', '*', '', 'not a locale', null, 7])('the locale %j counts as none', (locale) => {
  expect([read('20,000', locale), read('1.234', locale)]).toEqual([20000, 1.234]);
});

test('more locales than the cache holds are all read right', () => {
  const answers = Array.from({ length: 120 }, (_, index) => read('1.234', `de-x-${index}`));
  expect(new Set(answers)).toEqual(new Set([1234]));
});

const thousandths = fc.integer({ min: -1e14, max: 1e14 }).map((whole) => whole / 1000);

test('what Intl.NumberFormat writes reads back exactly', () => {
  const numbers = [0, 1.234, 1234, -12345, 123456, ...fc.sample(thousandths, { seed: 1 })];
  for (const locale of [...LOCALES, 'fa', 'th', 'bg', 'de-u-nu-arab', 'ur-u-nu-arab']) {
    const { format } = new Intl.NumberFormat(locale);
    expect(
      numbers.map((number) => read(format(number), locale)),
      locale,
    ).toEqual(numbers);
  }
});

test('what toInput writes reads back exactly', () => {
  const form = defineForm({ amount: field.number() });
  const amounts = fc.oneof(thousandths, fc.double({ min: -1e15, max: 1e15, noNaN: true }));
  const roundTrip = fc.property(amounts, fc.constantFrom(...LOCALES), (amount, locale) => {
    expect(read(toInput(form, { amount }, { locale }).amount, locale)).toBe(amount);
  });
  fc.assert(roundTrip, { seed: 2, numRuns: 1000 });
});

test('a million digits or separators are refused', () => {
  for (const unit of ['1', '1,', '111,', '١']) {
    expect(read(unit.repeat(1e6 / unit.length))).toBe('<invalid>');
  }
});
