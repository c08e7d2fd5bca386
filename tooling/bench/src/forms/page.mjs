// Runs in Chromium. One form of 200 fields in each library, each field a component that shows its
// own error, validated on every change.
import { zodResolver } from '@hookform/resolvers/zod';
import { useField as useTanStackField, useForm as useTanStackForm } from '@tanstack/react-form';
import { check, defineForm, field, withMessage } from '@typefit/form';
import { formFor, useTypedForm } from '@typefit/form/react';
import { createElement as h } from 'react';
import { createRoot } from 'react-dom/client';
import { useForm, useFormState } from 'react-hook-form';
import { z } from 'zod';

const MESSAGE = 'Too long';
const names = Array.from({ length: 200 }, (_, index) => `field${index}`);
const eachField = (valueFor) => Object.fromEntries(names.map((name) => [name, valueFor()]));
const defaultValues = eachField(() => 'abc');
const zodField = () => z.string().trim().min(1).max(4, MESSAGE);

const row = (inputProps, error) => h('div', null, h('input', inputProps), h('span', null, error));
const rows = (Field, props) =>
  h('form', null, ...names.map((name) => h(Field, { name, ...props })));

const form = defineForm(eachField(() => field.text(withMessage(check.maxLength(4), MESSAGE))));
const { FormProvider, useField } = formFor(form);

function TypefitField({ name }) {
  const { inputProps, error } = useField(name);
  return row(inputProps, error);
}

function TypefitPage() {
  const value = useTypedForm({ form, defaultValues, mode: 'onChange' });
  return h(FormProvider, { value }, rows(TypefitField));
}

const resolver = zodResolver(z.object(eachField(zodField)));

function HookFormField({ name, control, register }) {
  const { errors } = useFormState({ control, name, exact: true });
  return row(register(name), errors[name]?.message);
}

function HookFormPage() {
  const { control, register } = useForm({ resolver, defaultValues, mode: 'onChange' });
  return rows(HookFormField, { control, register });
}

// A schema for each field, which TanStack Form runs faster than one for the whole form.
const validators = { onChange: zodField() };

function TanStackField({ name, form }) {
  const { state, handleBlur, handleChange } = useTanStackField({ form, name, validators });
  const onChange = ({ target }) => handleChange(target.value);
  return row(
    { name, value: state.value, onChange, onBlur: handleBlur },
    state.meta.errors[0]?.message,
  );
}

function TanStackPage() {
  return rows(TanStackField, { form: useTanStackForm({ defaultValues }) });
}

const PAGES = {
  Typefit: TypefitPage,
  'react-hook-form with zod': HookFormPage,
  'TanStack Form': TanStackPage,
};

/** A message that is posted from an animation frame arrives once that frame is painted. */
const nextPaint = (inFrame) =>
  new Promise((resolve) =>
    requestAnimationFrame(() => {
      const answer = inFrame();
      const { port1, port2 } = new MessageChannel();
      port1.onmessage = () => resolve(answer);
      port2.postMessage(undefined);
    }),
  );

/** The ms from a key going down until a frame is painted with this text and the error that it earns. */
async function timeKeystroke({ target, timeStamp }, text) {
  const isRight = () =>
    target.value === text && target.nextSibling.textContent === (text.length > 4 ? MESSAGE : '');
  for (let frame = 0; frame < 600; frame++) {
    if (await nextPaint(isRight)) return performance.now() - timeStamp;
  }
  throw new Error(`The page never showed "${text}" with its error.`);
}

Object.assign(globalThis, {
  mount: (library) => createRoot(document.querySelector('main')).render(h(PAGES[library])),
  expectText(text) {
    const onKey = (event) => Object.assign(globalThis, { timing: timeKeystroke(event, text) });
    addEventListener('keydown', onKey, { once: true, capture: true });
  },
});
