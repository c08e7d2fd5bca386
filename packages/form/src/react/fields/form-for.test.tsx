// @vitest-environment jsdom
import { render, renderHook } from '@testing-library/react';
import { expectRefusal } from '@typefit/testing/refusal';
import { memo } from 'react';
import { renderToString } from 'react-dom/server';
import { useFormContext } from 'react-hook-form';
import { expect, test, vi } from 'vitest';
import { check, defineForm, field, labelled, optional } from '../../index.js';
import { formFor, useDraft, useTypedForm } from '../../react.js';
import { errorOf, input, settled, type } from '../typing.fixture.js';

/** A page of memoised field components. `renders` lists each render by name. */
function pageOf(form, names, options) {
  const { FormProvider, useField } = formFor(form);
  const view = { renders: [], parts: {} };
  const Field = memo(({ name }) => {
    view.renders.push(name);
    view.parts[name] = useField(name);
    const { inputProps, errorProps } = view.parts[name];
    return (
      <>
        <input aria-label={name} {...inputProps} />
        <p {...errorProps} />
      </>
    );
  });
  function Page() {
    view.renders.push('page');
    view.form = useTypedForm({ form, ...options });
    return (
      <FormProvider value={view.form}>
        {names.map((name) => (
          <Field key={name} name={name} />
        ))}
      </FormProvider>
    );
  }
  return Object.assign(view, { element: <Page /> });
}

async function open(...args) {
  const view = pageOf(...args);
  await settled(() => render(view.element));
  await settled();
  return view;
}

test.each([[[]], [[useDraft]]])(
  'among 200 fields, a keystroke renders those whose error changed',
  async (plugins) => {
    localStorage.clear();
    const names = Array.from({ length: 200 }, (_, index) => `f${index}`);
    const form = defineForm(
      Object.fromEntries(names.map((name) => [name, field.text(check.minLength(2))])),
    ).rule(['f0', 'f1'], ({ f0, f1 }) => f0 !== f1);
    const defaultValues = Object.fromEntries(names.map((name) => [name, name]));
    const view = await open(form, names, {
      mode: 'onChange',
      defaultValues,
      plugins,
      draftKey: 'a',
    });
    await type('f5', 'first');
    await settled(view.form.handleSubmit(() => view.form.setError('root', { type: 'down' })));
    view.renders.length = 0;
    await type('f7', 'fine');
    await type('f8', 'x');
    await type('f0', 'f1');
    expect(view.renders).toEqual(['f8', 'f1']);
    expect([errorOf('f8'), errorOf('f1')]).toEqual([
      'Use at least 2 characters.',
      'This is not valid.',
    ]);
  },
);

test('a field follows a reset, and is registered again', async () => {
  const view = await open(defineForm({ to: field.text() }), ['to']);
  await settled(() => view.form.reset({ to: 'Bo' }));
  expect(input('to').value).toBe('Bo');
  await type('to', 'Cy');
  expect(view.form.getValues()).toEqual({ to: 'Cy' });
});

const order = defineForm({
  name: labelled(field.text(check.minLength(2), check.maxLength(9)), 'Name'),
  price: field.money('EUR', check.greaterThan(0)),
  change: optional(field.number(check.min(-5))),
  why: field.onlyIf('name', (name) => name === 'other', field.text()),
  home: optional(field.group({ city: field.text(), zip: field.text() })),
  pay: field.variant('by', { card: { ref: field.text() }, cash: {} }),
});
const conditional = ['why', 'home.zip', 'pay.ref'];
const names = ['name', 'price', 'change', 'home.city', 'pay.by', ...conditional];

test('its props say what the field asks for', async () => {
  const { parts } = await open(order, names);
  expect(parts.name).toMatchObject({
    label: 'Name',
    error: undefined,
    labelProps: { htmlFor: input('name').id },
    inputProps: { 'aria-required': true },
  });
  expect([parts.price.inputProps.inputMode, parts.change.inputProps.inputMode]).toEqual([
    'decimal',
    undefined,
  ]);
  expect([input('change').ariaRequired, input('name').required]).toEqual(['false', false]);
});

test('with `progressive`, native constraints refuse nothing that the checks accept', async () => {
  await open(order, names, { progressive: true });
  const required = () => conditional.map((name) => input(name).required);
  expect([input('name').required, input('name').minLength, input('change').min]).toEqual([
    true,
    2,
    '-5',
  ]);
  expect([input('name').hasAttribute('maxlength'), required()]).toEqual([
    false,
    [false, false, false],
  ]);
  await type('name', 'other');
  await type('home.city', 'Oslo');
  await type('pay.by', 'card');
  expect(required()).toEqual([true, true, true]);
});

test("a server's HTML requires no field that a condition may lift", () => {
  const { element } = pageOf(order, ['why'], {
    progressive: true,
    defaultValues: { name: 'other' },
  });
  expect(renderToString(element)).toMatch(/^(?!.* required).*aria-required="true"/);
});

test("the provider is react-hook-form's too, and gives the hook's result", () => {
  const { FormProvider, useTypedFormContext } = formFor(order);
  const wrapper = ({ children }) => (
    <FormProvider value={useTypedForm({ form: order })}>{children}</FormProvider>
  );
  const [ours, theirs] = renderHook(() => [useTypedFormContext(), useFormContext()], { wrapper })
    .result.current;
  expect([typeof ours.setIssues, theirs.control]).toEqual(['function', ours.control]);
});

test('misuse is refused', () => {
  vi.spyOn(console, 'error').mockImplementation(() => {});
  const { FormProvider, useField, useTypedFormContext } = formFor(order);
  expectRefusal(
    () => renderHook(() => useField('name')),
    'missing-provider',
    'useField is outside',
  );
  expectRefusal(() => renderHook(useTypedFormContext), 'missing-provider', 'FormProvider');
  expectRefusal(() => render(<FormProvider value={{}} />), 'invalid-argument', 'useTypedForm');
  expectRefusal(() => render(pageOf(order, ['nmae']).element), 'invalid-argument', '"nmae"');
});
