import { type FieldError, get } from 'react-hook-form';
import { inputsOf, type Registered } from './registered.js';

/** Hands each input its message. Showing one moves the focus, so that is left to `mayShow`. */
export function showNatively(
  errors: object,
  names: readonly string[],
  fieldNamed: (name: string) => Registered | undefined,
  mayShow: boolean,
): void {
  let isShown = false;
  for (const name of names) {
    for (const input of inputsOf(fieldNamed(name))) {
      input.setCustomValidity?.((get(errors, name) as FieldError | undefined)?.message ?? '');
      const hasFocus = input === globalThis.document?.activeElement;
      if (!isShown && (mayShow || hasFocus)) isShown = input.reportValidity?.() === false;
    }
  }
}

/** A resolver is not told why it is called, but is called while that event is being handled. */
export const currentEventType = (): string => globalThis.window?.event?.type ?? '';
