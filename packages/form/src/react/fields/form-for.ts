import { type PluginList, type PluginResult, refuse, TypefitError } from '@typefit/core';
import { createContext, createElement, type ReactNode, useContext } from 'react';
import {
  type FieldPath,
  type FieldValues,
  FormProvider as HookFormProvider,
  type RegisterOptions,
} from 'react-hook-form';
import { formNodeOf } from '../../fields/form-node.js';
import { fieldNamed } from '../../form/field-names.js';
import type { FormOf } from '../../form/types.js';
import type { FormContext } from '../../issues/context.js';
import { insideOf } from '../typed-form/form-tools.js';
import type { MountedForm } from '../typed-form/mounted-form.js';
import type { AnyTypedForm, TypedForm } from '../typed-form/types.js';
import type { UseTypedForm } from '../typed-form/use-typed-form.js';
import { type FieldParts, useMountedField } from './use-mounted-field.js';

/** What `formFor` gives. */
export interface FormParts<Input extends FieldValues, Result> {
  /** Takes the result of `useTypedForm`. It is react-hook-form's provider too. */
  FormProvider: (props: { value: Result; children?: ReactNode }) => ReactNode;
  /** One field's props. Its component renders only when the field's error or its need changes. */
  useField: <Name extends FieldPath<Input>>(
    name: Name,
    options?: RegisterOptions<Input, Name>,
  ) => FieldParts;
  /** The result of `useTypedForm`. */
  useTypedFormContext: () => Result;
}

function provided<Value>(value: Value | undefined, hook: string): Value {
  if (value !== undefined) return value;
  throw new TypefitError(
    'missing-provider',
    `${hook} is outside a provider. Put it inside the <FormProvider> from the same call of formFor.`,
  );
}

/**
 * A provider and hooks for one form, so that its fields can be components. Call it once, outside any
 * component. With a preset of `useTypedForm`, the context has its plugins' properties too.
 *
 * @example
 * ```tsx
 * import { defineForm, field } from '@typefit/form';
 * import { formFor, useTypedForm } from '@typefit/form/react';
 *
 * const signUp = defineForm({ email: field.email() });
 * const { FormProvider, useField } = formFor(signUp);
 *
 * function Email() {
 *   return <input aria-label="Email" {...useField('email').inputProps} />;
 * }
 *
 * function SignUp() {
 *   return (
 *     <FormProvider value={useTypedForm({ form: signUp })}>
 *       <Email />
 *     </FormProvider>
 *   );
 * }
 * ```
 */
export function formFor<Input extends FieldValues, Output, Preset extends PluginList = []>(
  form: FormOf<Input, Output>,
  preset?: UseTypedForm<Preset>,
): FormParts<Input, PluginResult<TypedForm<Input, Output>, [], Preset>>;
export function formFor(form: unknown, preset?: unknown): unknown {
  formNodeOf(form);
  if (preset !== undefined && typeof preset !== 'function') {
    refuse("formFor's preset", 'a result of useTypedForm.with', preset);
  }
  // Two contexts, since the result is new in each render and the fields must not follow it.
  const Result = createContext<AnyTypedForm | undefined>(undefined);
  const Mounted = createContext<MountedForm | undefined>(undefined);

  const parts: FormParts<FieldValues, AnyTypedForm> = {
    FormProvider({ value, children }) {
      const { mounted } = insideOf(value, "FormProvider's value");
      const inside = createElement(Result.Provider, { value }, children);
      return createElement(HookFormProvider<FieldValues, FormContext, unknown>, {
        ...value,
        children: createElement(Mounted.Provider, { value: mounted }, inside),
      });
    },
    useField(name, options) {
      const mounted = provided(useContext(Mounted), 'useField');
      fieldNamed(mounted.form, name);
      return useMountedField(mounted, name, options as RegisterOptions<FieldValues>);
    },
    useTypedFormContext: () => provided(useContext(Result), 'useTypedFormContext'),
  };
  return parts;
}
