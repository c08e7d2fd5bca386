import { type FieldError, get } from 'react-hook-form';
import { type Input, inputsOf, type Registered } from './registered.js';

/** Hands an input its message, and returns whether the browser now shows it. */
export function tell(input: Input, message: string, shows: boolean): boolean {
  try {
    input.setCustomValidity?.(message);
    return shows && input.reportValidity?.() === false;
  } catch {
    // On 7.58, a `Controller` offers both methods for a widget that has neither.
    return false;
  }
}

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
      const message = (get(errors, name) as FieldError | undefined)?.message ?? '';
      const hasFocus = input === globalThis.document?.activeElement;
      isShown = tell(input, message, !isShown && (mayShow || hasFocus)) || isShown;
    }
  }
}

/** A resolver is not told why it is called, but is called while that event is being handled. */
export const currentEventType = (): string => globalThis.window?.event?.type ?? '';
