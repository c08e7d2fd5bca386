// @vitest-environment jsdom
import { renderHook } from '@testing-library/react';
import { expectRefusal } from '@typefit/testing/refusal';
import { renderToString } from 'react-dom/server';
import { createFormControl, useForm } from 'react-hook-form';
import { describe, expect, test, vi } from 'vitest';
import { signUp } from '../../form/forms.fixture.js';
import { slowServer } from '../../form/outcomes.fixture.js';
import { asyncCheck, check, createPermissions, defineForm, field, optional } from '../../index.js';
import { useDraft, useSteps, useTypedForm } from '../../react.js';
import { errorOf, input, leave, mount, settled, type } from '../typing.fixture.js';

test('it returns all that useForm does, and starts from the blank form', async () => {
  const view = await mount({ form: signUp }, []);
  const plain = Object.keys(renderHook(() => useForm()).result.current);
  expect(Object.keys(view.form)).toEqual(expect.arrayContaining(plain));
  expect(view.form.getValues()).toEqual(signUp.defaultValues);
});

test('an input is tied to its error, and one that shows an error revalidates on typing', async () => {
  await mount({ form: signUp, mode: 'onBlur' }, ['email', 'age']);
  await type('email', 'ada');
  expect([input('email').ariaInvalid, errorOf('email')]).toEqual(['false', undefined]);
  await leave('email');
  expect(input('email').ariaInvalid).toBe('true');
  expect(errorOf('email')).toBe('Enter a valid email.');
  await type('email', 'ada@example.com');
  expect(errorOf('email')).toBeUndefined();
  expect(input('email').id).not.toBe(input('age').id);
});

describe('a field that depends on the one typed in', () => {
  test('is revalidated once it has been visited, and not before', async () => {
    await mount({ form: signUp, mode: 'onTouched' }, ['password', 'confirm']);
    await type('password', 'first try');
    expect(errorOf('confirm')).toBeUndefined();
    await type('confirm', 'second try');
    await leave('confirm');
    expect(errorOf('confirm')).toBe('Passwords differ');
    await type('password', 'second try');
    expect(errorOf('confirm')).toBeUndefined();
    await type('password', 'third try');
    expect(errorOf('confirm')).toBe('Passwords differ');
  });

  test('is revalidated after a submit, also through onlyIf in a row', async () => {
    const why = field.onlyIf('score', check.max(2), field.text());
    const form = defineForm({ all: field.list(field.group({ score: field.number(), why })) });
    const defaultValues = { all: [{ score: '5', why: '' }] };
    const view = await mount({ form, defaultValues }, ['all.0.score', 'all.0.why']);
    await view.submit();
    await type('all.0.score', '1');
    expect(errorOf('all.0.why')).toBe('This is required.');
    await type('all.0.score', '4');
    expect(errorOf('all.0.why')).toBeUndefined();
  });

  test('may be the list or the optional group around it', async () => {
    const form = defineForm({
      all: field.list(field.group({ name: field.text() }), ([a, b]) => a.name !== b.name),
      at: optional(field.group({ city: field.text(), zip: field.text() })),
    });
    const defaultValues = { all: [{ name: 'a' }, { name: 'a' }], at: { city: 'Bern', zip: '' } };
    const view = await mount({ form, defaultValues }, ['all.0.name', 'at.city', 'at.zip']);
    await settled(() => view.form.trigger());
    expect(view.form.getErrorProps('all').children).toBe('This is not valid.');
    expect(errorOf('at.zip')).toBe('This is required.');
    await type('all.0.name', 'b');
    await type('at.city', '');
    expect(view.errors).toEqual({});
  });
});

test("setIssues shows the server's issues, and focuses the first", async () => {
  const view = await mount({ form: signUp }, ['email', 'age']);
  const issue = (path, message) => ({ path, code: 'server', message });
  const issues = [issue(['age'], 'First'), issue(['age'], 'Second'), issue([], 'Whole')];
  await settled(() =>
    view.form.setIssues([...issues, issue(['team'], 'List'), issue(['team', 1, 'name'], 'Row')]),
  );
  expect([errorOf('age'), view.errors.root.message]).toEqual(['First', 'Whole']);
  expect(document.activeElement).toBe(input('age'));
  expect(Array.isArray(view.errors.team)).toBe(true);
  expect([view.errors.team.root.message, view.errors.team[1].name.message]).toEqual([
    'List',
    'Row',
  ]);

  expectRefusal(() => view.form.setIssues([{ path: 'email' }]), 'invalid-argument', 'An issue');
  expect(errorOf('age')).toBe('First');
  await type('age', '20');
  expect(errorOf('age')).toBeUndefined();
});

test.skipIf(!('setValues' in createFormControl()))(
  'a late answer describes the values that setValues has put in their place',
  async () => {
    const { ask, calls } = slowServer();
    const form = defineForm({ name: field.text(asyncCheck(ask)) });
    const view = await mount({ form, mode: 'onChange' }, ['name']);
    await settled(() => view.form.setValue('name', 'taken', { shouldValidate: true }));
    await settled(() => view.form.setValues({ name: 'free' }, { shouldValidate: true }));
    await settled(() => calls[1].answer(true));
    await settled(() => calls[0].answer(false));
    expect([view.errors, view.isValid, calls.length]).toEqual([{}, true, 2]);
  },
);

test('an error of setError is shown too, also one with no type', async () => {
  const view = await mount({ form: signUp }, ['email']);
  await settled(() => view.form.setError('email', { message: 'Bounced' }));
  expect(errorOf('email')).toBe('Bounced');
});

test('errors and isValid follow a new locale and new permissions', async () => {
  const form = defineForm({
    kg: field.number(check.min(5)),
    off: field.guarded('a', field.text()),
  });
  const permissions = createPermissions({ grants: ['a'] });
  const view = await mount({ form, context: { permissions } }, ['kg', 'off']);
  await type('kg', '1.234');
  await view.submit();
  expect(Object.keys(view.errors)).toEqual(['kg', 'off']);
  await view.change({ context: { permissions, locale: 'de' } });
  expect(Object.keys(view.errors)).toEqual(['off']);
  await settled(() => permissions.update({ grants: [] }));
  expect([view.errors, view.isValid]).toEqual([{}, true]);
});

test('it renders on a server, where no draft is read', () => {
  const storage = { getItem: vi.fn(), setItem() {}, removeItem() {} };
  const useWizard = useTypedForm.with(useSteps, useDraft);
  function Page() {
    const { getFieldProps } = useWizard({
      form: signUp,
      steps: [['email']],
      draftKey: 'a',
      storage,
    });
    return <input {...getFieldProps('email')} />;
  }
  expect(renderToString(<Page />)).toContain('name="email"');
  expect(storage.getItem).not.toHaveBeenCalled();
});

test('misuse is refused', () => {
  vi.spyOn(console, 'error').mockImplementation(() => {});
  const hook = (options) =>
    renderHook((more) => useTypedForm({ form: signUp, ...options, ...more }));
  expectRefusal(() => hook({ form: {} }), 'invalid-argument', 'from defineForm');
  expectRefusal(() => hook({ resolver() {} }), 'invalid-argument', 'resolver must be left out');
  expectRefusal(() => hook().result.current.getFieldProps('emial'), 'invalid-argument', '"emial"');
  expectRefusal(() => hook({ plugins: [useSteps], steps: ['a'] }), 'invalid-argument', 'arrays');
  expectRefusal(() => hook({ plugins: [useSteps], steps: [['a']] }), 'invalid-argument', '"a"');
  expectRefusal(() => hook({ plugins: [useDraft] }), 'invalid-argument', 'draftKey');
  const withDraft = { plugins: [useDraft], draftKey: 'a' };
  expectRefusal(() => hook({ ...withDraft, storage: {} }), 'invalid-argument', 'getItem');
  expectRefusal(() => hook().rerender(withDraft), 'plugins-changed', 'remount');
});
