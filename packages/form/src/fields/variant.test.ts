import { expectRefusal } from '@typefit/testing/refusal';
import { expect, test } from 'vitest';
import { faults, readerOf } from '../form/outcomes.fixture.js';
import {
  asyncCheck,
  crossCheck,
  defineForm,
  field,
  labelled,
  optional,
  toInput,
} from '../index.js';

const branches = {
  card: { ref: field.number(), holder: field.text() },
  bank: { ref: labelled(field.choices(['a', 'b']), 'Accounts') },
  cash: {},
};
const form = defineForm({ pay: labelled(field.variant('by', branches), 'Payment') });

test('only the chosen branch counts, also for a name that branches share', () => {
  const read = readerOf(field.variant('by', branches));
  const typed = { ref: '7', holder: 'Ada' };
  expect(read({ by: 'card', ...typed })).toStrictEqual({ by: 'card', ref: 7, holder: 'Ada' });
  expect(read({ by: 'cash', ...typed })).toStrictEqual({ by: 'cash' });
  expect(form.validate(new URLSearchParams('pay.by=bank&pay.ref[a]=on')).value).toEqual({
    pay: { by: 'bank', ref: ['a'] },
  });
});

test.each([
  ['', 'required'],
  ['constructor', 'invalid'],
])('the tag %j is its one issue, under its label', (by, code) => {
  expect(form.validate({ pay: { by } }).issues).toMatchObject([
    { path: ['pay', 'by'], code, label: 'Payment' },
  ]);
});

test('its input is one flat group', () => {
  expect(form.defaultValues).toEqual({ pay: { by: '', ref: '', holder: '' } });
  expect(toInput(form, { pay: { by: 'bank', ref: ['b'] } })).toEqual({
    pay: { by: 'bank', ref: ['b'], holder: '' },
  });
});

test('an optional one is blank while no branch is chosen', () => {
  expect(readerOf(optional(field.variant('by', branches)))({ by: '', ref: 'x' })).toBe(undefined);
});

test("its checks blame the chosen branch's fields", () => {
  const noAccounts = crossCheck((_, flag) => flag(['ref'], 'Choose one.'));
  const checked = defineForm({ pay: field.variant('by', branches, noAccounts) });
  expect(checked.validate({ pay: { by: 'bank' } }).issues[0].label).toBe('Accounts');
});

test('an async check in any branch makes the form async', async () => {
  const slow = { a: {}, b: { id: field.text(asyncCheck(async () => false)) } };
  const { validate } = defineForm({ one: field.variant('by', slow) });
  expect(validate({ one: { by: 'a' } })).toBeInstanceOf(Promise);
  expect(faults(await validate({ one: { by: 'b', id: 'x' } }))).toEqual(['one.id: invalid']);
});

test('a branch cannot have a field named like the tag', () => {
  expectRefusal(() => field.variant('ref', branches), 'invalid-argument', 'named like the tag');
});

test('a choice of true and false is a required yes or no', () => {
  const read = readerOf(field.choice([true, false]));
  expect([false, 'false', 'true', ''].map((raw) => read(raw))).toEqual([
    false,
    false,
    true,
    '<required>',
  ]);
});
