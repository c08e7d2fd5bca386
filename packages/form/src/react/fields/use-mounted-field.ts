import { useRef, useSyncExternalStore } from 'react';
import type { FieldValues, RegisterOptions } from 'react-hook-form';
import { describeAt } from '../../form/describe-field.js';
import { type FieldPlace, placeIn } from '../../form/field-place.js';
import { errorPropsOf, fieldPropsOf, inputIdOf } from '../typed-form/field-props.js';
import type { MountedForm } from '../typed-form/mounted-form.js';
import { liveValuesOf, registrationsOf } from '../typed-form/private-members.js';
import { ownMessage } from '../typed-form/shown-errors.js';
import type { ErrorProps, FieldProps } from '../typed-form/types.js';
import { useIsHydrating } from '../typed-form/use-is-hydrating.js';
import { constraintsFor, hintsFor, type InputHints } from './input-hints.js';

export interface InputProps extends FieldProps, InputHints {}

/** What `useField` gives. */
export interface FieldParts {
  inputProps: InputProps;
  labelProps: { htmlFor: string };
  errorProps: ErrorProps;
  /** From `labelled`. */
  label: string | undefined;
  /** The message, if the field shows one. */
  error: string | undefined;
}

/** All that a field's component depends on. It renders when one of these changes. */
interface Shown {
  readonly error: string | undefined;
  /** A reset forgets the input, which must then be registered again. */
  readonly registrations: object;
  readonly node: FieldPlace['node'];
  readonly isSkipped: boolean;
}

const placeOf = ({ form, methods }: MountedForm, name: string): FieldPlace =>
  placeIn(form, name, liveValuesOf(methods.control));

function shownAt(mounted: MountedForm, name: string, rendered: FieldPlace): Shown {
  const { context, methods } = mounted;
  const place = rendered.isConditional ? placeOf(mounted, name) : rendered;
  return {
    error: ownMessage(methods.getFieldState(name).error),
    registrations: registrationsOf(methods.control),
    node: place.node,
    isSkipped: place.isConditional && place.isSkipped(context),
  };
}

const areAlike = (one: Shown, other: Shown): boolean =>
  one.error === other.error &&
  one.registrations === other.registrations &&
  one.node === other.node &&
  one.isSkipped === other.isSkipped;

export function useMountedField(
  mounted: MountedForm,
  name: string,
  options: RegisterOptions<FieldValues> | undefined,
): FieldParts {
  const place = placeOf(mounted, name);
  const last = useRef<Shown>(undefined);
  function getShown(): Shown {
    const shown = shownAt(mounted, name, place);
    if (!last.current || !areAlike(last.current, shown)) last.current = shown;
    return last.current;
  }
  // Most fields depend on no value, and so cost nothing when another is typed in.
  const { on } = mounted.events[place.isConditional ? 'stateOrValues' : 'state'];
  const { error, isSkipped, node } = useSyncExternalStore(on, getShown, getShown);
  // Without JavaScript, nothing would lift a constraint when its condition changes.
  const isServerHtml = useIsHydrating(place.isConditional);

  const description = describeAt(mounted.form, name, node);
  const isConstrained = mounted.options.progressive && !isSkipped && !isServerHtml;
  return {
    inputProps: {
      ...fieldPropsOf(mounted, name, error, options),
      ...hintsFor(node, description, isSkipped),
      ...(isConstrained && constraintsFor(description)),
    },
    labelProps: { htmlFor: inputIdOf(mounted, name) },
    errorProps: errorPropsOf(mounted, name, error),
    label: description.label,
    error,
  };
}
