import { expectRefusal } from '@typefit/testing/refusal';
import * as v from 'valibot';
import { expect, test, vi } from 'vitest';
import { defineForm, field, formAction, labelled, optional, secret } from '../index.js';
import { formData } from './outcomes.fixture.js';

const form = defineForm({
  email: labelled(field.email(), 'Email'),
  kg: optional(field.number()),
  news: field.checkbox(),
  password: optional(field.password()),
  photo: optional(field.file()),
  cards: field.list(field.group({ name: field.text(), limit: secret(field.number()) })),
  token: optional(secret(field.schema(v.pipe(v.string(), v.uuid())))),
});
const email = ['email', 'ada@example.com'];

test("a valid value goes to the handler, in the context's locale", async () => {
  const save = formAction(
    form,
    ({ kg }) => kg,
    async () => ({ locale: 'de' }),
  );
  expect(await save(null, formData(email, ['kg', '1.250']))).toEqual({ ok: true, result: 1250 });
});

test('a refusal gives back what was typed, and nothing that must stay unknown', async () => {
  const handler = vi.fn();
  const state = await formAction(form, handler)(
    undefined,
    formData(
      ['email', ' ada '],
      ['password', 'hunter2'],
      ['photo', new File(['x'], 'x.png')],
      ['kg', new File(['x'], 'x.png')],
      ['cards.0.name', 'Visa'],
      ['cards.0.limit', '4321,987'],
      ['token', 'hunter2'],
      ['admin', 'yes'],
    ),
  );
  expect(state.values).toStrictEqual({ email: ' ada ', news: false, cards: [{ name: 'Visa' }] });
  expect(state.issues.map(({ code }) => code)).toEqual([
    'invalid',
    'invalid',
    'ambiguous',
    'invalid',
  ]);
  expect(JSON.stringify(state)).not.toMatch(/hunter2|4321|987/);
  expect(handler).not.toHaveBeenCalled();
});

test('a rejection is a refusal, also if the handler forgets to return it', async () => {
  const taken = { path: ['email'], code: 'taken', message: 'Taken.' };
  const save = formAction(form, (_, { reject }) => void reject([taken]));
  expect(await save(undefined, formData(email))).toMatchObject({
    ok: false,
    issues: [{ ...taken, label: 'Email' }],
    values: { email: 'ada@example.com' },
  });
});

test("a handler's throw propagates, and misuse is refused", async () => {
  const save = formAction(form, () => Promise.reject(new Error('Down')));
  await expect(save(undefined, formData(email))).rejects.toThrow('Down');
  await expect(save(formData(email))).rejects.toThrow('second argument');
  expectRefusal(() => formAction(form), 'invalid-argument', 'handler');
  expectRefusal(() => formAction(form, () => {}, { local: 'de' }), 'invalid-argument', 'local');
});
