// @vitest-environment jsdom
import { render, screen } from '@testing-library/react';
import userEvent from '@testing-library/user-event';
import { useFieldArray, useForm } from 'react-hook-form';
import { describe, expect, test, vi } from 'vitest';
import { filledIn, signUp } from '../../form/forms.fixture.js';
import { slowServer } from '../../form/outcomes.fixture.js';
import { asyncCheck, check, defineForm, field } from '../../index.js';
import { formResolver } from '../../react.js';
import { input, leave, settled, type } from '../typing.fixture.js';

/** Plain `useForm`, with the resolver written inline. `inputs` maps names to register's options. */
async function mount(form, inputs, options = {}) {
  const view = {};
  function Page({ changes }) {
    const { defaultValues } = form;
    const methods = useForm({
      resolver: formResolver(form),
      defaultValues,
      mode: 'onChange',
      ...options,
    });
    const team = useFieldArray({ control: methods.control, name: 'team' });
    const { errors, isValid } = methods.formState;
    Object.assign(view, methods, { team, errors, isValid });
    return Object.entries({ ...inputs, ...changes }).map(([name, { type, ...rules }]) => (
      <input key={name} aria-label={name} type={type} {...methods.register(name, rules)} />
    ));
  }
  const { rerender } = render(<Page />);
  await settled();
  view.change = (changes) => settled(() => rerender(<Page changes={changes} />));
  view.submit = async () => {
    const onValid = vi.fn();
    await settled(view.handleSubmit((values) => onValid(values)));
    return onValid;
  };
  return view;
}

test('a submit gets the output', async () => {
  const view = await mount(signUp, {}, { defaultValues: filledIn() });
  expect(await view.submit()).toHaveBeenCalledWith({ ...filledIn(), age: 36 });
});

test("a keystroke runs only its own field's checks, yet isValid covers the whole form", async () => {
  const other = vi.fn((text) => text === 'right');
  const view = await mount(defineForm({ a: field.text(), b: field.text(other) }), { a: {}, b: {} });
  await type('b', 'wrong');
  for (const text of ['x', 'xy']) await type('a', text);
  expect([view.isValid, other.mock.calls.length]).toEqual([false, 1]);
  await type('b', 'right');
  expect(view.isValid).toBe(true);
});

test('a change in place is seen at any depth, and an earlier output is left alone', () => {
  const resolver = formResolver(signUp);
  const values = filledIn();
  const resolve = () => resolver(values, undefined, { fields: {}, names: ['email'] });
  const first = resolve();
  values.team[0].name = 'Bo';
  expect([first, resolve()].map((result) => result.values.team[0].name)).toEqual(['Ada', 'Bo']);
  values.team.push({ name: '' });
  resolve().errors.team[1].name.message = 'Changed by react-hook-form';
  expect(resolve().errors.team[1]).toEqual({
    name: { type: 'required', message: 'This is required.' },
  });
});

test('a field named like a prototype property gets its own error', () => {
  const form = defineForm({
    ['__proto__']: field.group({ a: field.text() }),
    toString: field.text(),
  });
  const { errors } = formResolver(form)({}, undefined, { fields: {}, names: [] });
  expect([Object.keys(errors), errors.a]).toEqual([['__proto__', 'toString'], undefined]);
});

test("a list's own error is at root, on a real array that also holds the rows' errors", async () => {
  const row = field.group({ type: field.text() });
  const view = await mount(defineForm({ team: field.list(row, check.minLength(2)) }), {});
  await view.submit();
  expect([Array.isArray(view.errors.team), view.errors.team.root.type]).toEqual([
    true,
    'minLength',
  ]);
  await settled(() => view.team.append({ type: '' }));
  await view.submit();
  expect(view.errors.team.map((errors) => errors.type.type)).toEqual(['required']);
  expect(view.errors.team.root.message).toBe('Include at least 2 items.');
});

test("criteriaMode 'all' lists every failed check", async () => {
  const form = defineForm({ pin: field.text(check.minLength(4), check.isNumeric) });
  const view = await mount(form, { pin: {} }, { criteriaMode: 'all' });
  await type('pin', 'a');
  const types = { minLength: 'Use at least 4 characters.', isNumeric: 'Use only digits.' };
  expect(view.errors.pin).toEqual({ type: 'minLength', message: types.minLength, types });
  expect(Object.keys(view.errors.pin.types)).toEqual(['minLength', 'isNumeric']);
});

test('native validation gives each input its message, and takes it back', async () => {
  const form = defineForm({
    at: field.group({ city: field.text() }),
    ok: field.checkbox(check.isTrue),
  });
  const inputs = { 'at.city': {}, ok: { type: 'checkbox' } };
  const view = await mount(form, inputs, { shouldUseNativeValidation: true });
  await view.submit();
  expect(input('at.city').validationMessage).toBe('This is required.');
  expect(input('ok').validationMessage).toBe('Tick this box to continue.');
  await type('at.city', 'Bern');
  expect(input('at.city').validationMessage).toBe('');
});

test('a disabled field blocks neither isValid nor a submit, until it is enabled', async () => {
  const form = defineForm({ a: field.number(), b: field.text() });
  const view = await mount(form, { a: {}, b: { disabled: true } });
  await type('a', '1');
  expect(view.isValid).toBe(true);
  expect(await view.submit()).toHaveBeenCalledWith({ a: 1 });
  await view.change({ b: { disabled: false } });
  await type('a', '2');
  expect(view.isValid).toBe(false);
  expect(await view.submit()).not.toHaveBeenCalled();
});

test('the disabled attribute lets no failed value through', async () => {
  const form = defineForm({ terms: field.checkbox(check.isTrue) });
  const view = await mount(form, { terms: { type: 'checkbox' } });
  input('terms').disabled = true;
  expect(await view.submit()).not.toHaveBeenCalled();
});

test('a file input gives its File', async () => {
  const view = await mount(defineForm({ photo: field.file() }), { photo: { type: 'file' } });
  const photo = new File(['x'], 'x.png');
  await userEvent.upload(input('photo'), photo);
  expect((await view.submit()).mock.calls[0][0].photo).toBe(photo);
});

describe('an async check', () => {
  async function mountAsking(options?, server = slowServer()) {
    const name = field.text(asyncCheck(server.ask, options));
    const form = defineForm({ name, note: field.text(check.maxLength(3)) });
    const defaultValues = { name: '', note: 'ok' };
    const view = await mount(form, { name: {}, note: {} }, { mode: 'all', defaultValues });
    const answer = (index, isFree) => settled(() => server.calls[index].answer(isFree));
    return Object.assign(view, server, { answer });
  }

  test('runs once per value, whatever else is typed, left or submitted', async () => {
    const view = await mountAsking();
    await type('name', 'ada');
    await type('note', 'a');
    await view.answer(0, true);
    await type('note', 'ab');
    await type('name', 'ada ');
    await leave('name');
    expect(await view.submit()).toHaveBeenCalledOnce();
    expect([view.asked(), view.calls[0].signal.aborted]).toEqual([['ada'], false]);
  });

  test('is aborted by a newer value, and its late answer is ignored', async () => {
    const view = await mountAsking();
    await settled(() => {
      view.setValue('name', 'old', { shouldValidate: true });
      view.setValue('name', 'new', { shouldValidate: true });
    });
    expect(view.calls.map(({ signal }) => signal.aborted)).toEqual([true, false]);
    await view.answer(1, true);
    await view.answer(0, false);
    expect([view.errors, view.isValid]).toEqual([{}, true]);
  });

  test('answers for the current values, also those of other fields', async () => {
    const view = await mountAsking();
    await type('name', 'ada');
    await settled(() => view.setValue('note', 'too long'));
    await view.answer(0, true);
    expect(view.isValid).toBe(false);
  });

  test('is debounced', async () => {
    const view = await mountAsking({ debounce: 300 });
    vi.useFakeTimers();
    const resolve = (name) => {
      view.control._formValues.name = name;
      return view.control._runSchema(['name']);
    };
    const results = [resolve('a')];
    await vi.advanceTimersByTimeAsync(299);
    results.push(resolve('ad'));
    await vi.advanceTimersByTimeAsync(299);
    expect(view.asked()).toEqual([]);
    await vi.advanceTimersByTimeAsync(1);
    vi.useRealTimers();
    expect(view.asked()).toEqual(['ad']);
    await view.answer(0, true);
    expect((await Promise.all(results)).map(({ values }) => values.name)).toEqual(['ad', 'ad']);
  });

  test('that failed is tried again only when its field is named', async () => {
    const view = await mountAsking();
    await type('name', 'ada');
    await settled(() => view.calls[0].fail(new Error('Offline')));
    await type('note', 'a');
    expect([view.errors.name.type, view.calls.length]).toEqual(['check-failed', 1]);
    const onValid = await view.submit();
    await view.answer(1, true);
    expect(onValid).toHaveBeenCalledOnce();
  });

  test('still counts in a submit during which the inputs are disabled', async () => {
    const view = await mountAsking();
    await type('name', 'taken');
    const onValid = await view.submit();
    await view.change({ name: { disabled: true } });
    await view.answer(0, false);
    expect(onValid).not.toHaveBeenCalled();
  });

  test('is not run again for a row that moved', async () => {
    const isFree = vi.fn(async () => true);
    const form = defineForm({
      team: field.list(field.group({ name: field.text(asyncCheck(isFree)) })),
    });
    const view = await mount(form, {}, { defaultValues: { team: [{ name: 'a' }, { name: 'b' }] } });
    await settled(() => view.team.remove(0));
    expect(await view.submit()).toHaveBeenCalledWith({ team: [{ name: 'b' }] });
    expect(isFree).toHaveBeenCalledTimes(2);
  });

  test('shares nothing between two forms with one resolver', async () => {
    const { ask, asked } = slowServer();
    const form = defineForm({ name: field.text(asyncCheck(ask)) });
    const options = { resolver: formResolver(form), defaultValues: { name: 'ada' } };
    await mount(form, { name: {} }, options);
    await mount(form, { name: {} }, options);
    expect([screen.getAllByLabelText('name').length, asked()]).toEqual([2, ['ada', 'ada']]);
  });
});
