import { expectRefusal } from '@typefit/testing/refusal';
import { describe, expect, test, vi } from 'vitest';
import { z } from 'zod';
import { faults, messageOf, readerOf } from '../form/outcomes.fixture.js';
import {
  asyncCheck,
  check,
  defineForm,
  field,
  labelled,
  optional,
  orElse,
  toInput,
  transform,
  withMessage,
  withMessages,
} from '../index.js';

const ifOn = (inner) => field.onlyIf('on', check.isTrue, inner);
const whenOff = (one) => defineForm({ on: field.checkbox(), one }).validate({ one: 'x' }).value;
const inputFor = (one, output) => toInput(defineForm({ one }), { one: output }).one;

describe('orElse', () => {
  test('gives its value for a blank, and for nothing else', () => {
    expect([' ', '0', 'x'].map((raw) => readerOf(orElse(field.number(), 1))(raw))).toEqual([
      1,
      0,
      '<invalid>',
    ]);
    expect(readerOf(orElse(field.checkbox(), true))(undefined)).toBe(false);
    expect(readerOf(orElse(field.group({ a: field.text() }), null))({ a: '' })).toBe(null);
    expect(readerOf(orElse(field.schema(z.object({ a: z.string() })), null))({ a: '' })).toBe(null);
  });

  test('copies plain data for each result', () => {
    const read = readerOf(orElse(field.list(field.text()), ['a']));
    read([]).push('b');
    expect(read([])).toEqual(['a']);
  });

  test('fills a skipped field from outside, and not from inside', () => {
    expect(whenOff(orElse(ifOn(field.text()), 'none'))).toStrictEqual({ on: false, one: 'none' });
    expect(whenOff(ifOn(orElse(field.text(), 'none')))).toStrictEqual({ on: false });
  });

  test('shows its value in an edit form only if that would read back, and asks no server', () => {
    const ask = vi.fn();
    expect(inputFor(orElse(field.number(), 1), 1)).toBe('1');
    expect(inputFor(orElse(field.number(check.min(1)), 0), 0)).toBe('');
    expect(inputFor(orElse(field.text(asyncCheck(ask)), 'a'), 'a')).toBe('');
    expect(ask).not.toHaveBeenCalled();
  });
});

describe('transform', () => {
  const cents = transform(
    field.money('EUR', check.min(0)),
    (euros) => Math.round(euros * 100),
    (saved) => saved / 100,
  );

  test('converts a valid value, and back', () => {
    expect([readerOf(cents)('19.99'), readerOf(cents)('-1')]).toEqual([1999, '<min>']);
    expect([inputFor(cents, 1990), inputFor(cents, null)]).toEqual(['19.90', '']);
  });

  test('turns a throw into an issue', () => {
    expect(readerOf(transform(field.text(), JSON.parse))('{')).toBe('<invalid>');
  });

  test('may give a new object each time, and an async rule still asks once', async () => {
    const ask = vi.fn(async () => true);
    const site = transform(field.url(), (text) => new URL(text));
    const { ok } = await defineForm({ site })
      .rule(['site'], asyncCheck(ask))
      .validate({ site: 'a.com' });
    expect([ok, ask.mock.calls.length]).toEqual([true, 1]);
  });

  test('needs `from` for toInput', () => {
    expectRefusal(() => inputFor(transform(field.text(), Number), 1), 'invalid-argument', 'from');
  });

  test('gets undefined for a skipped field from outside, and is skipped inside', () => {
    expect(whenOff(transform(ifOn(field.text()), String)).one).toBe('undefined');
    expect(whenOff(ifOn(transform(field.text(), String)))).toStrictEqual({ on: false });
  });
});

test('a label goes to the issues that land on its field, wherever it stands among the wrappers', () => {
  const row = field.group({ sku: optional(labelled(field.text(), 'SKU')), count: field.number() });
  const form = defineForm({
    lines: labelled(field.list(row, check.uniqueBy('sku'), check.maxLength(1)), 'Lines'),
    note: labelled(optional(field.text()), 'Note'),
  }).rule(['note'], ({ note }) => !!note);
  const labelsFor = (lines) => form.validate({ lines }).issues.map(({ label }) => label);
  const line = { sku: 'a', count: 1 };
  expect(labelsFor([line, line])).toEqual(['SKU', 'Lines', 'Note']);
  expect(form.validate({ lines: [{}], note: 'a' }).issues[0]).not.toHaveProperty('label');
});

test("a check's words beat the field's, which beat the context's", () => {
  const context = { messages: { minLength: 'Context', required: 'Context' } };
  const worded = (one) => withMessages(one, { minLength: (least) => `Field ${least}` });
  const short = check.minLength(3);
  expect(messageOf(worded(field.text(short)), 'a', context)).toBe('Field 3');
  expect(messageOf(worded(field.text(short)), '', context)).toBe('Context');
  expect(messageOf(worded(field.text(withMessage(short, 'Check'))), 'a', context)).toBe('Check');
});

test('a form inside a form keeps its codes and gets the context', () => {
  const inner = defineForm({ kg: field.number(check.min(2)) }).rule(['kg'], ({ kg }) => kg < 9);
  const form = defineForm({ box: field.schema(inner) });
  expect(faults(form.validate({ box: { kg: '1,500' } }, { locale: 'de' }))).toEqual([
    'box.kg: min',
  ]);
  expect(faults(form.validate({ box: { kg: '9' } }))).toEqual(['box.kg: invalid']);
});

test('a required schema gets what is empty, and an optional one does not', () => {
  const tags = field.schema(z.array(z.string()));
  expect([readerOf(tags)([]), readerOf(optional(tags))([])]).toEqual([[], undefined]);
});
