import { refuse } from '@typefit/core';
import { useId, useMemo } from 'react';
import { type FieldValues, get, type UseFormReturn } from 'react-hook-form';
import type { FormNode } from '../../fields/form-node.js';
import { nodeAt } from '../../form/field-names.js';
import { dependentsOf, errorNames, isFieldError } from './field-names.js';
import type { AnyTypedForm } from './types.js';

type Methods = Pick<
  UseFormReturn<FieldValues>,
  'formState' | 'getFieldState' | 'register' | 'trigger'
>;

export function assertFieldName(form: FormNode, name: unknown): void {
  if (typeof name !== 'string' || !nodeAt(form, name)) {
    refuse("A field's name", 'one that the form has', name);
  }
}

function ownMessage(branch: unknown): string | undefined {
  const error: unknown = isFieldError(branch) ? branch : Object(branch).root;
  return isFieldError(error) ? (error.message ?? '') : undefined;
}

/** What a change to `name` may have made wrong or right, without scolding a field not yet reached. */
function namesToRevalidate(
  form: FormNode,
  name: string,
  isSubmitted: boolean,
  stateOf: Methods['getFieldState'],
): string[] {
  const { others, owners } = dependentsOf(form, name);
  return [
    ...(stateOf(name).invalid ? [name] : []),
    ...others.filter((other) => isSubmitted || stateOf(other).isTouched || stateOf(other).invalid),
    ...owners.flatMap((owner) => (isSubmitted ? [owner] : errorNames(stateOf(owner).error, owner))),
  ];
}

export function useFieldProps(
  form: FormNode,
  { formState, getFieldState, register, trigger }: Methods,
): Pick<AnyTypedForm, 'getFieldProps' | 'getErrorProps'> {
  const formId = useId();

  // New functions for each `formState`, or the React Compiler would keep their old results.
  return useMemo(() => {
    // `aria-describedby` is a list, so an id must hold no space.
    const idOf = (name: string): string => `${formId}${encodeURIComponent(name)}`;
    const errorIdOf = (name: string): string => `${idOf(name)}:error`;

    function messageFor(name: string): string | undefined {
      assertFieldName(form, name);
      return ownMessage(get(formState.errors, name));
    }

    return {
      getFieldProps(name, options) {
        const isInvalid = messageFor(name) !== undefined;
        const { isSubmitted } = formState;
        const registered = register(name, options);
        return {
          ...registered,
          id: idOf(name),
          'aria-invalid': isInvalid,
          'aria-describedby': isInvalid ? errorIdOf(name) : undefined,
          async onChange(event) {
            // It stores the value at once, and then goes on to validate as the mode says.
            const stored = registered.onChange(event);
            const names = namesToRevalidate(form, name, isSubmitted, getFieldState);
            await Promise.all([stored, names.length > 0 && trigger(names)]);
          },
        };
      },
      getErrorProps: (name) => ({ children: messageFor(name), id: errorIdOf(name), role: 'alert' }),
    };
  }, [form, formId, formState, getFieldState, register, trigger]);
}
