import { type FieldError, get } from 'react-hook-form';
import { registeredAs } from './registered.js';

/** Hands each input its message, and has the browser show the first. */
export function showNatively(
  errors: object,
  names: readonly string[],
  fields: Record<string, unknown>,
): void {
  let isShown = false;
  for (const name of names) {
    const field = registeredAs(name, fields);
    for (const input of field?.refs ?? [field?.ref]) {
      input?.setCustomValidity?.((get(errors, name) as FieldError | undefined)?.message ?? '');
      isShown = isShown || input?.reportValidity?.() === false;
    }
  }
}
