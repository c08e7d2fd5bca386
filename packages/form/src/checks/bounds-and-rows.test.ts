import { expectRefusal } from '@typefit/testing/refusal';
import { describe, expect, test } from 'vitest';
import { faults, messageOf, readerOf } from '../form/outcomes.fixture.js';
import { asyncCheck, check, crossCheck, defineForm, field, optional } from '../index.js';

const file = (name, type, size = 1) => new File(['x'.repeat(size)], name, { type });

test.each([
  [check.greaterThan(0), 0.1, 0],
  [check.lessThan(1), 0.9, 1],
  [check.multipleOf(0.01), 19.99, 19.999],
  [check.multipleOf(5), -15, 1e15 + 1],
  [check.notBefore('2024-03-04'), '2024-03-04', '2024-03-03'],
  [check.notAfter('18:00:00'), '18:00', '18:00:01'],
  [check.notAfter('2024-03-04'), '2024-03-04T23:59', '2024-03-05T00:00'],
  [check.maxSize(2), file('a', '', 2), file('a', '', 3)],
  [check.hasType('image/*', '.pdf'), file('A.PDF', ''), file('pdf', 'text/plain')],
  [check.hasType('image/*'), file('a', 'image/png'), file('a.png', 'imagery/png')],
  [check.isUrl, 'https://example.com/https://a', 'https://www..example.com'],
])('check %# passes %o and fails %o', (passes, good, bad) => {
  expect([passes(good), passes(bad)]).toEqual([true, false]);
});

test('a bound that is a function is asked on every validation', () => {
  let today = '2024-03-04';
  const read = readerOf(field.date(check.notBefore(() => today)));
  expect(read('2024-03-04')).toBe('2024-03-04');
  today = '2024-03-05';
  expect(read('2024-03-04')).toBe('<notBefore>');
});

test('a bound that is not in the form of the output is refused', () => {
  expectRefusal(() => check.notBefore('4.3.2024'), 'invalid-argument', "like '2024-12-31'");
});

test.each([
  [field.number(check.max(1.125)), '3', 'de', 'Enter 1,125 or less.'],
  [field.date(check.notAfter('2024-03-04')), '2025-01-01', 'de', 'Enter 4.3.2024 or earlier.'],
  [field.date(check.notAfter('2024-03-04')), '2025-01-01', 'th', 'Enter 2024-03-04 or earlier.'],
  [field.text(check.isDecimal(2)), '1,50', 'de', 'Enter a decimal number with a point, like 1.5.'],
])('message %# writes what would be read', (one, raw, locale, message) => {
  expect(messageOf(one, raw, { locale })).toBe(message);
});

test('uniqueBy blames each later row, and lets blanks repeat', () => {
  const row = field.group({ sku: optional(field.text()) });
  const { validate } = defineForm({ lines: field.list(row, check.uniqueBy('sku')) });
  const lines = ['a', '', 'a', '', ' a'].map((sku) => ({ sku }));
  expect(faults(validate({ lines }))).toEqual(['lines.2.sku: uniqueBy', 'lines.4.sku: uniqueBy']);
});

describe('crossCheck', () => {
  const row = field.group({ sku: field.text() });
  const withCheck = (inspect) =>
    defineForm({ lines: field.list(row, crossCheck(inspect)) }).validate({ lines: [{ sku: 'a' }] });

  test('blames any field inside', () => {
    const { issues } = withCheck((_, flag) => {
      flag([0, 'sku'], 'Out of stock.', 'stock');
      flag([], 'Too few.');
    });
    expect(issues).toEqual([
      { path: ['lines', 0, 'sku'], code: 'stock', message: 'Out of stock.' },
      { path: ['lines'], code: 'invalid', message: 'Too few.' },
    ]);
  });

  test.each([() => JSON.parse('{'), () => Promise.reject(new Error('late'))])(
    'fails as %s',
    (bad) => {
      expect(faults(withCheck(bad))).toEqual(['lines: invalid']);
    },
  );

  test("in a rule, its paths start at the form, and an empty one is the rule's own field", () => {
    const flagBoth = crossCheck((_, flag) => [flag(['a', 'sku'], 'No.'), flag([], 'No.')]);
    const form = defineForm({ a: row, b: field.text() }).rule(['a', 'b'], flagBoth);
    expect(faults(form.validate({ a: { sku: 'x' }, b: 'y' }))).toEqual([
      'a.sku: invalid',
      'b: invalid',
    ]);
  });
});

test('a rule takes an async check, which makes the form async', async () => {
  const isFree = asyncCheck(async ({ room }, { signal }) => !signal.aborted && room !== '1');
  const form = defineForm({ room: field.text(), day: field.date() }).rule(['room', 'day'], isFree, {
    code: 'booked',
  });
  expect(form.validate({})).toBeInstanceOf(Promise);
  expect(faults(await form.validate({ room: '1', day: '2024-03-04' }))).toEqual(['day: booked']);
  expect(faults(await form.validate({ room: '2', day: '2024-03-04' }))).toEqual([]);
});
