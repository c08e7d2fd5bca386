// All that is read of react-hook-form's private members. Its public API has no substitute for any
// of these in 7.58, and the behaviour tests run on that version and on the newest.
import { type Control, type FieldErrors, type FieldValues, get } from 'react-hook-form';
import type { FormContext } from '../../issues/context.js';
import type { Registered } from '../resolver/registered.js';

export type AnyControl = Control<FieldValues, FormContext, unknown>;

/** The names whose values a submit drops. A field's own `disabled` option can be stale. */
export const disabledNamesOf = (control: AnyControl): ReadonlySet<string> =>
  control._names.disabled;

/** In the order in which they were registered, which is the order for focusing. */
export const mountedNamesOf = (control: AnyControl): string[] => [...control._names.mount];

/** Replaced by every reset, also by those that `values` causes and no public event tells of. */
export const registrationsOf = (control: AnyControl): object => control._names;

/** A field's inputs, to focus them and hand them a message, and to see what one input holds. */
export const registeredOn = (control: AnyControl, name: string): Registered | undefined =>
  Object(get(control._fields, name))._f;

/** `formState.defaultValues` is as old as the last render. */
export const defaultValuesOf = (control: AnyControl): FieldValues => control._defaultValues;

/** The object that the resolver is given. `getValues` copies it, or early on gives the defaults. */
export const liveValuesOf = (control: AnyControl): FieldValues => control._formValues;

/** Whether anything shows `isValid`. If nothing does, no async check should run for its sake. */
export const tracksValidity = (control: AnyControl): boolean => !!control._proxyFormState.isValid;

/** `setError` cannot make the real array that a list's own error needs. */
export const replaceErrors = (control: AnyControl, errors: FieldErrors): void =>
  control._setErrors(errors);
