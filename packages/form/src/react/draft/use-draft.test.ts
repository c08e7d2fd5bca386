// @vitest-environment jsdom
import { beforeEach, describe, expect, test, vi } from 'vitest';
import { defineForm, field, optional } from '../../index.js';
import { useDraft } from '../../react.js';
import { input, mount, settled, teamNames, type, useTeam } from '../typing.fixture.js';
import released from './draft-v1.fixture.json';

const form = defineForm({
  name: field.text(),
  kg: optional(field.number()),
  plan: optional(field.choice(['free', 'pro'])),
  news: field.checkbox(),
  days: field.choices(['sat', 'sun']),
  photo: optional(field.file()),
  team: field.list(field.group({ name: field.text(), pin: optional(field.password()) })),
});

const open = (options?) =>
  mount({ form, plugins: [useDraft], draftKey: 'draft', ...options }, ['name', 'kg']);
const stored = () => localStorage.getItem('draft');
const store = (values) => localStorage.setItem('draft', JSON.stringify({ version: 1, values }));
const fail = () => {
  throw new DOMException('No', 'QuotaExceededError');
};

beforeEach(() => localStorage.clear());

test('what was typed comes back after a new mount, as a change to the defaults', async () => {
  const first = await open();
  expect([first.form.hasDraft, stored()]).toEqual([false, null]);
  await type('kg', '12abc');
  expect(first.form.hasDraft).toBe(true);
  first.unmount();

  const { form: second } = await open();
  expect([input('kg').value, second.hasDraft]).toEqual(['12abc', true]);
  expect([second.formState.isDirty, second.formState.defaultValues.kg]).toEqual([true, '']);
});

test('a draft of format 1 opens whole, and is whole again in format 2', async () => {
  localStorage.setItem('draft', JSON.stringify(released));
  const view = await open({ context: { locale: 'de' } });
  const values = { ...released.values, photo: null, team: [{ name: 'Bo', pin: '' }] };
  expect(view.form.getValues()).toEqual(values);
  await type('name', 'Cy');
  view.unmount();
  expect(JSON.parse(stored()).version).toBe(2);
  const again = await open({ context: { locale: 'de' } });
  expect(again.form.getValues()).toEqual({ ...values, name: 'Cy' });
});

test('a number keeps its meaning when the draft is opened in another locale', async () => {
  localStorage.setItem('draft', JSON.stringify(released));
  await open({ context: { locale: 'en' } });
  const readIn = (locale) => form.validate({ name: 'a', kg: input('kg').value }, { locale });
  expect(readIn('en').value.kg).toBe(1.234);
  expect(readIn('de').issues).toMatchObject([{ code: 'ambiguous' }]);
});

test('after a change of locale, the draft means what the screen does', async () => {
  const first = await open({ context: { locale: 'en' } });
  await type('kg', '1.234');
  await first.change({ context: { locale: 'de' } });
  first.unmount();
  await open({ context: { locale: 'de' } });
  expect(input('kg').value).toBe('1.234');
});

test('a mounted field array shows the restored rows, and its changes are saved', async () => {
  store({ team: [{ name: 'Bo' }, { name: 'Cy' }] });
  const view = await mount({ form, plugins: [useDraft, useTeam], draftKey: 'draft' }, teamNames);
  expect(input('team.1.name').value).toBe('Cy');
  await settled(() => view.form.team.remove(0));
  expect(JSON.parse(stored()).changes).toMatchObject([{ path: ['team'], value: [{ name: 'Cy' }] }]);
});

test('a password or a file is neither stored nor restored', async () => {
  store({ team: [{ name: 'Bo', pin: 'planted' }] });
  const view = await open();
  expect(view.form.getValues('team.0.pin')).toBe('');
  await settled(() => {
    view.form.setValue('team.0.pin', 'secret');
    view.form.setValue('photo', new File(['x'], 'x.png'));
  });
  await type('name', 'Ada');
  expect(stored()).toContain('Ada');
  expect(stored()).not.toMatch(/pin|secret|photo/);
});

test('saved values that no longer fit are ignored, and the others kept', async () => {
  store({
    name: {},
    kg: '2',
    plan: 'gold',
    news: 'maybe',
    days: ['mon', 'sat'],
    team: ['Bo'],
    old: 1,
  });
  const view = await open();
  expect(view.form.getValues()).toEqual({ ...form.defaultValues, kg: '2', days: ['sat'] });
});

test.each([
  '{',
  'null',
  '[]',
  '{"version":2,"values":{"name":"a"}}',
  '{"version":1,"values":7}',
  '{"version":2,"changes":[null,{"path":"name"}]}',
])('the corrupt draft %s is passed over', async (text) => {
  localStorage.setItem('draft', text);
  const view = await open();
  expect([view.form.hasDraft, view.form.getValues()]).toEqual([false, form.defaultValues]);
});

test.each([
  ['full', () => ({ storage: { getItem: () => null, setItem: fail, removeItem: fail } })],
  ['blocked', () => void vi.spyOn(globalThis, 'localStorage', 'get').mockImplementation(fail)],
])('a %s store loses nothing on screen', async (_, breakStore) => {
  const view = await open(breakStore());
  await type('name', 'Ada');
  expect([input('name').value, view.form.hasDraft]).toEqual(['Ada', false]);
  const onValid = vi.fn();
  await view.submit(onValid);
  expect(onValid).toHaveBeenCalledOnce();
});

test('a draft is laid over defaults that load later', async () => {
  store({ name: 'Draft' });
  const loading = Promise.resolve({ ...form.defaultValues, name: 'Saved', kg: '5' });
  await open({ defaultValues: () => loading });
  await settled();
  expect([input('name').value, input('kg').value]).toEqual(['Draft', '5']);
});

describe('the draft', () => {
  const issues = [{ path: ['name'], code: 'taken', message: 'Taken' }];

  test.each([
    ['a submit', (view) => view.submit()],
    ['a submit that resets', (view) => view.submit(() => view.form.reset())],
    ['a submit that leaves the page', (view) => view.submit(async () => view.unmount())],
    ['a reset', (view) => settled(() => view.form.reset())],
    ['clearDraft', (view) => settled(view.form.clearDraft)],
  ])('is cleared by %s', async (_, action) => {
    const view = await open();
    await type('name', 'Ada');
    await action(view);
    expect(stored()).toBeNull();
  });

  test.each([
    ['is invalid', (view) => type('kg', 'x').then(() => view.submit())],
    [
      'throws',
      (view) =>
        settled(() =>
          view.form
            .handleSubmit(fail)()
            .catch(() => {}),
        ),
    ],
    ['calls setIssues', (view) => view.submit(() => view.form.setIssues(issues))],
    ['calls setError', (view) => view.submit(() => view.form.setError('root', { type: 'down' }))],
  ])('outlasts a submit that %s', async (_, action) => {
    const view = await open();
    await type('name', 'Ada');
    await action(view);
    expect([stored(), view.form.hasDraft]).toEqual([expect.stringContaining('Ada'), true]);
  });

  test('once cleared leaves the inputs alone, and is saved again on typing', async () => {
    const view = await open();
    await type('name', 'Ada');
    await settled(view.form.clearDraft);
    expect([input('name').value, view.form.hasDraft]).toEqual(['Ada', false]);
    await type('kg', '1');
    expect(stored()).toContain('Ada');
  });
});

test('what was typed under one key stays in its draft, and out of the next', async () => {
  const view = await open();
  await type('name', 'Mine');
  await view.change({ draftKey: 'other' });
  await type('kg', '3');
  expect(localStorage.getItem('other')).not.toContain('Mine');
  await view.change({ draftKey: 'draft' });
  expect([input('name').value, input('kg').value]).toEqual(['Mine', '']);
});
