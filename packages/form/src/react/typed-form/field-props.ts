import { type FieldValues, get, type RegisterOptions } from 'react-hook-form';
import { fieldNamed } from '../../form/field-names.js';
import { placeIn } from '../../form/field-place.js';
import type { MountedForm } from './mounted-form.js';
import { liveValuesOf } from './private-members.js';
import type { ErrorProps, FieldProps } from './types.js';

// `aria-describedby` is a list, so an id must hold no space.
export const inputIdOf = ({ id }: MountedForm, name: string): string =>
  `${id}${encodeURIComponent(name)}`;

const errorIdOf = (mounted: MountedForm, name: string): string =>
  `${inputIdOf(mounted, name)}:error`;

/** The props that put a field's value in a server's HTML. */
function valueProps({ form, methods }: MountedForm, name: string): object {
  const values = liveValuesOf(methods.control);
  const { node, isSecret } = placeIn(form, name, values);
  const value: unknown = get(values, name);
  if (isSecret || node.kind === 'file' || node.row || value == null) return {};
  if (node.kind === 'checkbox') return { defaultChecked: node.read?.(value, undefined) === true };
  if (Array.isArray(value)) return { defaultValue: value.map(String) };
  return typeof value === 'object' ? {} : { defaultValue: `${value}` };
}

/** React-hook-form believes a box that is `defaultChecked` over its own values, even after a reset. */
function forgetDefaultTick(input: HTMLInputElement | null): void {
  if (!input?.defaultChecked) return;
  const { checked } = input;
  input.defaultChecked = false;
  input.checked = checked;
}

export function fieldPropsOf(
  mounted: MountedForm,
  name: string,
  message: string | undefined,
  options: RegisterOptions<FieldValues> | undefined,
): FieldProps {
  fieldNamed(mounted.form, name);
  const registered = mounted.methods.register(name, options);
  const props = {
    ...registered,
    id: inputIdOf(mounted, name),
    'aria-invalid': message !== undefined,
    'aria-describedby': message === undefined ? undefined : errorIdOf(mounted, name),
  };
  if (!mounted.rendersValues) return props;
  return {
    ...props,
    ...valueProps(mounted, name),
    ref(input) {
      if (mounted.isInteractive) forgetDefaultTick(input);
      registered.ref(input);
    },
  };
}

export function errorPropsOf(
  mounted: MountedForm,
  name: string,
  message: string | undefined,
): ErrorProps {
  fieldNamed(mounted.form, name);
  return { children: message, id: errorIdOf(mounted, name), role: 'alert' };
}
