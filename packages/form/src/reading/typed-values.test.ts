import { expect, test } from 'vitest';
import { messageOf, readerOf } from '../form/outcomes.fixture.js';
import { defineForm, field, toInput } from '../index.js';

const FIELDS = {
  number: field.number(),
  euros: field.money('EUR'),
  francs: field.money('CHF'),
  yen: field.money('JPY'),
  soles: field.money('PEN'),
  forints: field.money('HUF'),
  percent: field.percent(),
  date: field.date(),
  time: field.time(),
  dateTime: field.dateTime(),
  email: field.email(),
  url: field.url(),
  checkbox: field.checkbox(),
  text: field.text(),
};

test.each([
  ['number', '1000,000', 'en-US', '<ambiguous>'],
  ['number', '1234.567', 'de', '<ambiguous>'],
  ['number', '10,0000', 'zh-CN', '<ambiguous>'],
  ['number', '0.500', 'de', 0.5],
  ['number', '\u20135', 'en', -5],
  ['number', '1.250', 'pt_BR', 1250],
  ['number', '1.250', 'xx,de-DE;q=0.9,en;q=0.8', 1250],
  ['euros', '€ 1.200,50', 'de', 1200.5],
  ['euros', '12 eur', 'en', 12],
  ['euros', '(1,200)', 'en', -1200],
  ['euros', 19.99, 'en', 19.99],
  ['francs', "1'200.–", 'de-CH', 1200],
  ['yen', '1,200円', 'ja', 1200],
  ['yen', '¥1,000-', 'ja', '<ambiguous>'],
  ['euros', '-,50 €', 'de', '<ambiguous>'],
  ['euros', '12,50-', 'nl', -12.5],
  ['euros', '12€50', 'fr', 12.5],
  ['soles', 'S/.50', 'es-PE', 50],
  ['forints', '12,50', 'hu', 12.5],
  ['number', '1.250', ['de'], 1250],
  ['date', 'Tue, 4 Mar 2025', 'de', '2025-03-04'],
  ['date', 'mardi 4 mars 2025', 'fr', '2025-03-04'],
  ['date', '2025年3月4日(火)', 'ja', '2025-03-04'],
  ['date', 'Wed, 4 Mar 2025', 'en', '<invalid>'],
  ['time', '오후 3:30', 'ko', '15:30'],
  ['time', '午後0:30', 'ja', '12:30'],
  ['email', 'a@example.com<mailto:a@example.com>;', undefined, 'a@example.com'],
  ['percent', '15', 'en', 15],
  ['percent', '12,5 %', 'de', 12.5],
  ['date', '4 March 2024', 'de', '2024-03-04'],
  ['date', 'mar 4, 2024', undefined, '2024-03-04'],
  ['date', '4. MÄRZ 2024', 'de', '2024-03-04'],
  ['date', '2024年3月4日', 'en', '2024-03-04'],
  ['time', '9:30', undefined, '09:30'],
  ['time', '09.30', undefined, '09:30'],
  ['time', '9:30 PM', 'de', '21:30'],
  ['time', '12am', undefined, '00:00'],
  ['time', '09:30:00', undefined, '09:30'],
  ['time', '09:30:05', undefined, '09:30:05'],
  ['dateTime', '2024-03-04T09:30:00', undefined, '2024-03-04T09:30'],
  ['dateTime', '4.3.2024 9.30', 'de', '2024-03-04T09:30'],
  ['dateTime', '3/4/2024 9pm', undefined, '<ambiguous>'],
  ['email', 'Ada <Ada@Example.COM>', undefined, 'Ada@example.com'],
  ['email', 'mailto:post@bücher.example', undefined, 'post@bücher.example'],
  ['url', 'example.com/a', undefined, 'https://example.com/a'],
  ['url', 'http://localhost:3000', undefined, 'http://localhost:3000'],
  ['checkbox', 1, undefined, true],
  ['checkbox', 0, undefined, false],
  ['checkbox', ['1', '0'], undefined, true],
])('%s reads %j in %s as %j', (kind, raw, locale, expected) => {
  expect(readerOf(FIELDS[kind])(raw, locale)).toBe(expected);
});

test.each([
  ['euros', '$5', 'another currency'],
  ['euros', '5 USD', 'another currency'],
  ['euros', '1.505', 'at most 2 decimal places'],
  ['euros', '5k', 'amount in EUR'],
  ['yen', '1.50', 'whole amount'],
  ['percent', '15%%', 'percentage'],
  ['date', '2024-03-04T00:00:00.000Z', 'without a time'],
  ['date', '4 March 24', 'four digits'],
  ['date', '30 February 2024', 'no such day'],
  ['time', '24:00', 'Enter a time'],
  ['time', '13pm', 'Enter a time'],
  ['time', '9.5', 'Enter a time'],
  ['dateTime', '2024-03-04T09:30Z', 'time zone'],
  ['dateTime', '2024-03-04T09:30:00+01:00', 'time zone'],
  ['dateTime', '2024-03-04', 'a date and a time'],
  ['email', 'first..last@example.com', 'stray dot'],
  ['email', 'a@example.com, b@example.com', 'one email'],
  ['url', 'javascript:alert(1)', 'web address'],
  ['url', 'ada@example.com', 'web address'],
  ['url', 'localhost', 'web address'],
  ['url', 'https://https://example.com', 'web address'],
  ['url', 'https://www.example,com', 'web address'],
  ['checkbox', 'maybe', 'Tick the box'],
  ['text', 10115, 'Enter text'],
  ['text', ['a', 'b'], 'one value'],
])('%s refuses %j, and says "%s"', (kind, raw, words) => {
  expect(messageOf(FIELDS[kind], raw, { locale: 'en' })).toContain(words);
});

test('a Date at midnight is that day, and a server refuses any other', () => {
  const read = readerOf(field.date());
  expect(read(new Date('2024-03-04'))).toBe('2024-03-04');
  expect(read(new Date(2024, 2, 4))).toBe('2024-03-04');
  expect(read(new Date(2024, 2, 4, 15, 7))).toBe('<invalid>');
  expect(read(new Date(Number.NaN))).toBe('<invalid>');
});

test('an ambiguous amount offers two readings that would be accepted', () => {
  expect(messageOf(FIELDS.euros, '1.250', { locale: 'fr' })).toContain('1250 or 1,25.');
});

test("toInput writes a decimal column's text as the locale does", () => {
  const form = defineForm({ kg: field.number() });
  expect(toInput(form, { kg: '1.250' }, { locale: 'de' })).toEqual({ kg: '1,25' });
});
