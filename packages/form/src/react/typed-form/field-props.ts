import { type FieldValues, get, type RegisterOptions } from 'react-hook-form';
import { fieldNamed } from '../../form/field-names.js';
import { placeIn } from '../../form/field-place.js';
import { inputRefFor } from './dom-inputs.js';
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

export function fieldPropsOf(
  mounted: MountedForm,
  name: string,
  message: string | undefined,
  options: RegisterOptions<FieldValues> | undefined,
): FieldProps {
  fieldNamed(mounted.form, name);
  const registered = mounted.methods.register(name, options);
  return {
    ...registered,
    ...(mounted.rendersValues && valueProps(mounted, name)),
    ref: inputRefFor(mounted, name, registered.ref),
    id: inputIdOf(mounted, name),
    'aria-invalid': message !== undefined,
    'aria-describedby': message === undefined ? undefined : errorIdOf(mounted, name),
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
