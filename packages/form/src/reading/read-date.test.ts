import fc from 'fast-check';
import { expect, test, vi } from 'vitest';
import { messageOf, readerOf } from '../form/outcomes.fixture.js';
import { field } from '../index.js';
import { LOCALES } from './locales.fixture.js';

const read = readerOf(field.date());

test.each([
  [' 2024-03-04 ', undefined, '2024-03-04'],
  ['2024-02-29', 'th', '2024-02-29'],
  ['0099-01-01', 'en', '<invalid>'],
  ['2024/3/4', 'en-GB', '2024-03-04'],
  ['2024. 3. 4.', 'ko', '2024-03-04'],
  ['4.3.2024', undefined, '2024-03-04'],
  ['4.3.2024', 'ja', '2024-03-04'],
  ['25.3.2024', 'en-US', '2024-03-25'],
  ['3/4/2024', 'en-US', '2024-03-04'],
  ['3/4/2024', 'en-GB', '2024-04-03'],
  ['4-3-2024', 'nl', '2024-03-04'],
  ['25/3/2024', undefined, '2024-03-25'],
  ['3/25/2024', 'ja', '2024-03-25'],
  ['4/4/2024', undefined, '2024-04-04'],
  ['3/4/2024', undefined, '<ambiguous>'],
  ['3/4/2024', 'ja', '<ambiguous>'],
  ['3/4/2024', 'xx', '<ambiguous>'],
  ['3/4/2024', 'en_US', '2024-03-04'],
  ['4.3.2024', 'en-US', '<ambiguous>'],
  ['2024-4-3', 'ug', '<ambiguous>'],
  ['25/3/2024', 'en-US', '<invalid>'],
  ['3.25.2024', 'de', '<invalid>'],
  ['2023-02-30', undefined, '<invalid>'],
  ['1900-02-29', undefined, '<invalid>'],
  ['0000-01-01', undefined, '<invalid>'],
  ['4.3.24', 'de', '<invalid>'],
  ['4.3/2024', 'de', '<invalid>'],
  ['4/3/2567', 'th', '<invalid>'],
  ['۱۴۰۲-۱۲-۱۴', 'fa', '<invalid>'],
  ['2024-03-04T23:00:00Z', undefined, '<invalid>'],
  [new Date(0), undefined, '1970-01-01'],
])('%j in %s is %s', (raw, locale, expected) => {
  expect(read(raw, locale)).toBe(expected);
});

test.each([
  ['3/4/2024', undefined, 'Write 2024-04-03 or 2024-03-04.'],
  ['25/3/2024', 'en-US', 'The order is month, day, year.'],
  ['4.3.24', 'de', 'four digits'],
  ['4/3/2567', 'th', 'Gregorian'],
])('the refusal of %s names its cause', (raw, locale, cause) => {
  expect(messageOf(field.date(), raw, { locale })).toContain(cause);
});

const range = { min: new Date('1900-01-01'), max: new Date('2100-01-01'), noInvalidDate: true };
const days = fc.sample(fc.date(range), { seed: 3, numRuns: 60 });

function misreadIn(locale) {
  const { format } = new Intl.DateTimeFormat(locale, { timeZone: 'UTC' });
  return days.flatMap((day) => {
    const reading = read(format(day), locale);
    return reading === day.toISOString().slice(0, 10) ? [] : reading;
  });
}

test('what Intl.DateTimeFormat writes reads back right', () => {
  for (const locale of LOCALES) expect(misreadIn(locale), locale).toEqual([]);
});

test.each(['th', 'fa', 'ps', 'ja-u-ca-japanese', 'ar-u-ca-islamic'])(
  'what it writes in %s is refused',
  (locale) => {
    expect(misreadIn(locale)).toEqual(days.map(() => '<invalid>'));
  },
);

test('a day that a time zone skipped is still a day', () => {
  vi.stubEnv('TZ', 'Pacific/Apia');
  expect(new Date(2011, 11, 30).getDate()).toBe(31);
  expect(read('30.12.2011', 'de-LU')).toBe('2011-12-30');
  vi.unstubAllEnvs();
});
