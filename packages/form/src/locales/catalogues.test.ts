import { describe, expect, test } from 'vitest';
import { messageOf } from '../form/outcomes.fixture.js';
import { check, field } from '../index.js';
import * as catalogues from '../locales.js';

const { de, pl, ru } = catalogues;

describe.each(Object.entries(catalogues))('%s', (_, catalogue) => {
  test('has every key, and shows each argument that German does', () => {
    expect(Object.keys(catalogue).sort()).toEqual(Object.keys(de).sort());
    for (const [key, german] of Object.entries(de)) {
      if (typeof german !== 'function') continue;
      const args = [47, 83].slice(0, german.length);
      for (const arg of args) expect(catalogue[key](...args), key).toContain(`${arg}`);
    }
  });

  test('words a bound, a list and a refusal', () => {
    const context = { messages: catalogue };
    const cases = [
      [field.number(check.min(5)), '1', catalogue['min.number']('5')],
      [field.list(field.text(), check.minLength(2)), [], catalogue['minLength.list'](2)],
      [field.money('EUR'), '$1', catalogue['invalid.currency']('EUR')],
    ];
    for (const [one, raw, message] of cases) {
      expect(messageOf(one, raw, context)).toBe(message);
      expect(message).not.toBe(messageOf(one, raw));
    }
  });
});

test('a bound is written as the locale writes it', () => {
  expect(messageOf(field.number(check.max(1.5)), '2', { locale: 'de', messages: de })).toBe(
    'Geben Sie höchstens 1,5 ein.',
  );
});

test("a message for the code wins over the catalogue's finer ones", () => {
  const messages = { ...de, invalid: 'Falsch.', max: (most) => `${most + 1}` };
  expect(messageOf(field.time(), 'x', { messages })).toBe('Falsch.');
  expect(messageOf(field.number(check.max(1)), '2', { messages })).toBe('2');
});

test('plurals follow the language', () => {
  const formsIn = (catalogue, counts) =>
    new Set(counts.map((count) => catalogue['maxLength.list'](count).replace(/\d+/, ''))).size;
  expect([formsIn(pl, [1, 2, 5]), formsIn(ru, [1, 21]), formsIn(ru, [1, 5])]).toEqual([3, 1, 2]);
});
