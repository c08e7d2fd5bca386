import { act, fireEvent, render, screen } from '@testing-library/react';
import { StrictMode } from 'react';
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

/** Mounts `useTypedForm` with an input for each name. `view.form` is its latest result. */
export async function mount(options, names) {
  const view = {};
  function Page(changes) {
    const form = useTypedForm({ ...options, ...changes });
    view.form = form;
    view.isValid = form.formState.isValid;
    view.errors = form.formState.errors;
    return (typeof names === 'function' ? names(form) : names).map((name) => (
      <div key={name}>
        <input aria-label={name} {...form.getFieldProps(name)} />
        <p {...form.getErrorProps(name)} />
      </div>
    ));
  }
  const { rerender, unmount } = render(<Page />, { wrapper: StrictMode });
  await settled();
  return Object.assign(view, {
    unmount,
    change: (changes) => settled(() => rerender(<Page {...changes} />)),
    submit: (onValid = () => {}) => settled(view.form.handleSubmit(onValid)),
  });
}
