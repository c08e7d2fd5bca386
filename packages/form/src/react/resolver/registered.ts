import { get } from 'react-hook-form';

/** A DOM input, or the little that `Controller` offers in its place. */
type Input = Partial<Pick<HTMLInputElement, 'disabled' | 'setCustomValidity' | 'reportValidity'>>;

export interface Registered {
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
