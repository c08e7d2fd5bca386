import { expectRefusal } from '@typefit/testing/refusal';
import { describe, expect, test, vi } from 'vitest';
import { z } from 'zod';
import { check, defineForm, field, toInput, withMessage } from '../index.js';
import { filledIn, signUp } from './forms.fixture.js';
import { faults, formData } from './outcomes.fixture.js';

const output = { ...filledIn(), age: 36 };

test('validate gives the clean output, without unknown keys, and changes nothing', () => {
  const values = { ...filledIn(), team: [{ name: ' Ada ', isAdmin: true }], role: 'admin' };
  const before = structuredClone(values);
  const { validate } = signUp;
  expect(validate(values)).toStrictEqual({ ok: true, value: output });
  expect(values).toEqual(before);
});

test('an issue has a path, a code and a message', () => {
  expect(signUp.validate({ ...filledIn(), team: [{ name: '' }] })).toStrictEqual({
    ok: false,
    issues: [{ path: ['team', 0, 'name'], code: 'required', message: 'This is required.' }],
  });
});

test('defaultValues is the blank form', () => {
  const blank = { email: '', password: '', confirm: '', age: '', plan: '', terms: false, team: [] };
  expect(signUp.defaultValues).toStrictEqual(blank);
});

test('a form is a Standard Schema', () => {
  const { version, vendor, validate } = signUp['~standard'];
  expect([version, vendor, validate(filledIn())]).toEqual([1, 'typefit', { value: output }]);
  expect(validate({})).toEqual({ issues: signUp.validate({}).issues });
});

test('values that throw when read give an issue', () => {
  const { proxy, revoke } = Proxy.revocable({}, {});
  revoke();
  const getter = Object.defineProperty({}, 'email', { get: () => JSON.parse('{') });
  for (const values of [proxy, getter, { team: proxy }]) {
    expect(faults(signUp.validate(values))).toContain(': invalid');
  }
});

test('keys are data: no name is found on a prototype, and none changes one', () => {
  const names = ['constructor', 'toString', '__proto__'];
  const each = (value) => Object.fromEntries(names.map((name) => [name, value]));
  const form = defineForm(each(field.group({ a: field.text() }))).rule(names, (values) =>
    names.every((name) => Object.hasOwn(values, name)),
  );
  expect(faults(form.validate({}))).toEqual(names.map((name) => `${name}.a: required`));
  for (const values of [each({ a: 'x' }), formData(...names.map((name) => [`${name}.a`, 'x']))]) {
    const { value } = form.validate(values);
    expect(Object.entries(value)).toEqual(names.map((name) => [name, { a: 'x' }]));
    expect(value.a).toBeUndefined();
  }
  expect(Object.keys(form.defaultValues)).toEqual(names);
});

describe('a rule', () => {
  test('runs whatever the other fields hold, and lands on its last field', () => {
    const { issues } = signUp.validate({ password: 'long enough', confirm: 'other' });
    expect(issues).toContainEqual({
      path: ['confirm'],
      code: 'invalid',
      message: 'Passwords differ',
    });
  });

  test('waits for its own fields, gets only them, and leaves the first form as it was', () => {
    const base = defineForm({ a: field.number(), b: field.number(), c: field.text() });
    const rule = vi.fn(() => false);
    const form = base.rule(['a', 'b'], rule, { on: 'a', code: 'order' });
    expect(faults(form.validate({ a: '1', b: 'x', c: 'c' }))).toEqual(['b: invalid']);
    expect(rule).not.toHaveBeenCalled();
    const values = { a: '1', b: '2', c: 'c' };
    expect(form.validate(values, { messages: { order: 'Swap' } }).issues).toEqual([
      { path: ['a'], code: 'order', message: 'Swap' },
    ]);
    expect(rule.mock.calls).toEqual([[{ a: 1, b: 2 }]]);
    expect(base.validate(values).ok).toBe(true);
  });
});

describe('FormData', () => {
  const { validate } = defineForm({
    name: field.text(),
    news: field.checkbox(),
    days: field.choices(['sat', 'sun']),
    tags: field.list(field.text()),
    team: field.list(field.group({ name: field.text() }), check.maxLength(3)),
  });
  const sent = (query) => validate(formData(...new URLSearchParams(`name=Ada&${query}`)));

  test.each([
    ['', { name: 'Ada', news: false, days: [], tags: [], team: [] }],
    [
      'team.1.name=b&team[0].name=a&team[2][name]=c',
      { team: [...'abc'].map((name) => ({ name })) },
    ],
    ['news=on&days=sat&tags=a', { news: true, days: ['sat'], tags: ['a'] }],
    ['days[]=sun&days[]=sat&tags=a&tags=b', { days: ['sun', 'sat'], tags: ['a', 'b'] }],
    ['days.0=sun&tags[1]=b&tags[0]=a', { days: ['sun'], tags: ['a', 'b'] }],
    ['name.x=1&other.length=9&=b', { name: 'Ada', team: [] }],
  ])('reads %s', (query, expected) => {
    expect(sent(query).value).toMatchObject(expected);
  });

  test.each([
    ['name=Bo', ['name: invalid']],
    ['team.1.name=b', ['team.0.name: required']],
    ['team.10000.name=a', ['team: invalid']],
    ['team.99999999999999999999.name=a', ['team: invalid']],
  ])('refuses %s', (query, expected) => {
    expect(faults(sent(query))).toEqual(expected);
  });

  test("carries files and a schema's nested values", () => {
    const meta = field.schema(z.object({ ids: z.array(z.string()) }));
    const data = formData(['photo', new File(['x'], 'x.png')], ['meta.ids[0]', 'a']);
    const { value } = defineForm({ photo: field.file(), meta }).validate(data);
    expect([value.photo.name, value.meta]).toEqual(['x.png', { ids: ['a'] }]);
  });

  test('counts the rows that its indexes imply', () => {
    const form = defineForm({ all: field.list(field.list(field.checkbox())) });
    const data = formData(...Array.from({ length: 5000 }, (_, at) => [`all.${at}.9999`, 'on']));
    expect(form.validate(data).issues).toMatchObject([
      { message: expect.stringMatching('1,000 can be left out') },
    ]);
  });
});

test("toInput writes an output as the locale's text", () => {
  const line = field.group({ kg: field.number(), size: field.choice([1.5]), due: field.date() });
  const form = defineForm({ lines: field.list(line), note: field.guarded('a', field.text()) });
  const saved = { lines: [{ kg: 1.234, size: 1.5, due: '2024-03-04' }] };
  const input = toInput(form, saved, { locale: 'de' });
  expect(input).toEqual({ lines: [{ kg: '1,234', size: '1.5', due: '2024-03-04' }], note: '' });
  expect(form.validate(input, { locale: 'de' }).value).toEqual(saved);
});

test.each([
  [
    () => signUp.validate({}, 'de'),
    'must be an object { locale, messages, permissions }, but got "de"',
  ],
  [() => signUp.validate({}, { local: 'de' }), 'one of locale, messages, permissions'],
  [() => signUp.rule('email', () => true), 'must be an array'],
  [() => signUp.rule([], () => true), 'one or more field names'],
  [() => signUp.rule(['emial'], () => true), 'but got "emial"'],
  [() => signUp.rule(['email'], () => true, { on: 'constructor' }), 'but got "constructor"'],
  [() => signUp.rule(['email'], () => true, { path: [] }), 'but got "path"'],
  [() => signUp.rule(['email']), 'must be a function'],
  [() => toInput({}, {}), 'from defineForm'],
  [() => toInput(signUp, null), 'output must be an object'],
])('%s is refused', (misuse, cause) => {
  expectRefusal(misuse, 'invalid-argument', cause);
});

test("a rule takes its test's own words", () => {
  const differ = withMessage(({ a, b }) => a !== b, 'Choose another.');
  const form = defineForm({ a: field.text(), b: field.text() }).rule(['a', 'b'], differ);
  expect(form.validate({ a: 'x', b: 'x' }).issues[0].message).toBe('Choose another.');
});

test('a list of files reads a multiple input, used or untouched', () => {
  const { validate } = defineForm({ photos: field.list(field.file()) });
  const photo = new File(['x'], 'x.png');
  const fileList = { 0: photo, length: 1, [Symbol.toStringTag]: 'FileList' };
  expect(validate({ photos: fileList }).value.photos).toEqual([photo]);
  expect(validate(formData(['photos', new File([], '')])).value.photos).toEqual([]);
});
