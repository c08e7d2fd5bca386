import { act, fireEvent, render, screen } from '@testing-library/react';
import { StrictMode } from 'react';
import { Controller, useFieldArray } from 'react-hook-form';
import { useTypedForm } from '../react.js';

/** Runs an action, and lets react-hook-form's promises and timers of 0 ms finish. */
export const settled = async (action?) =>
  await act(async () => {
    action?.();
    await new Promise((resolve) => setTimeout(resolve));
  });

export const input = (name) => screen.getByLabelText(name);
export const type = (name, value) =>
  settled(() => fireEvent.change(input(name), { target: { value } }));
export const leave = (name) => settled(() => fireEvent.blur(input(name)));

/** The message that a screen reader would give with the input. */
export const errorOf = (name) =>
  document.getElementById(input(name).getAttribute('aria-describedby'))?.textContent;

export const Input = ({ form, name, options, ...attributes }) => (
  <div>
    <input aria-label={name} {...attributes} {...form.getFieldProps(name, options)} />
    <p {...form.getErrorProps(name)} />
  </div>
);

/** A controlled input that shows its own message. `held[name]` is its `field`. */
export const Widget = ({ form, name, held = {}, ...props }) => (
  <Controller
    control={form.control}
    name={name}
    {...props}
    render={({ field, fieldState }) => {
      held[name] = field;
      const value = typeof field.value === 'string' ? field.value : '';
      return (
        <>
          <input aria-label={name} aria-describedby={name} {...field} value={value} />
          <p id={name}>{fieldState.error?.message}</p>
        </>
      );
    }}
  />
);

/** Mounts `useTypedForm`, and draws `draw(form, props)`. `view.form` is its latest result. */
export async function show(options, draw) {
  const view = { sent: [] };
  function Page({ props = {}, ...changes }) {
    const form = useTypedForm({ ...options, ...changes });
    view.form = form;
    view.isValid = form.formState.isValid;
    view.errors = form.formState.errors;
    return draw(form, props);
  }
  const { container, rerender, unmount } = render(<Page />, { wrapper: StrictMode });
  await settled();
  return Object.assign(view, {
    container,
    unmount,
    change: (changes) => settled(() => rerender(<Page {...changes} />)),
    submit: (onValid = (values) => view.sent.push(values)) =>
      settled(view.form.handleSubmit(onValid)),
  });
}

/** The same, with an input for each name. */
export const mount = (options, names) =>
  show(options, (form) =>
    (typeof names === 'function' ? names(form) : names).map((name) => (
      <Input key={name} form={form} name={name} />
    )),
  );

/** A plugin that adds a field array for the list `team`. */
export const useTeam = ({ control }) => ({ team: useFieldArray({ control, name: 'team' }) });

export const teamNames = ({ team }) => team.fields.map((_, index) => `team.${index}.name`);
