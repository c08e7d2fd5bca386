import { get } from 'react-hook-form';

/** A DOM input, or the little that `Controller` offers in its place. */
export type Input = Partial<
  Pick<
    HTMLInputElement,
    | 'type'
    | 'disabled'
    | 'isConnected'
    | 'matches'
    | 'setSelectionRange'
    | 'focus'
    | 'setCustomValidity'
    | 'reportValidity'
  >
>;

export interface Registered {
  name?: string;
  /** The option of `register` or `Controller`, and not the DOM's attribute. */
  disabled?: boolean;
  ref?: Input;
  /** Of radio buttons and checkboxes. */
  refs?: Input[];
}

/** The resolver's `options.fields` is nested, and holds the named fields only. */
export const registeredAs = (
  name: string,
  fields: Record<string, unknown>,
): Registered | undefined => (fields[name] ?? get(fields, name)) as Registered | undefined;

export const inputsOf = (field: Registered | undefined): Input[] =>
  field?.refs ?? (field?.ref ? [field.ref] : []);

/** Whether an input or a `Controller` holds this value. A field array with rules is registered too. */
export const isHeldWhole = (name: string, field: Registered | undefined): boolean =>
  field?.name === name && ('value' in field || !!field.ref?.type);
