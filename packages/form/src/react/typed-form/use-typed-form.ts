import {
  assertSamePlugins,
  type CallCheck,
  type CallShape,
  type PluginList,
  type PluginOptions,
  type PluginResult,
  type PresetCheck,
  refuse,
  withPlugins,
} from '@typefit/core';
import { useRef } from 'react';
import { type FieldValues, type UseFormReturn, useForm } from 'react-hook-form';
import { formNodeOf } from '../../fields/form-node.js';
import type { FormContext } from '../../issues/context.js';
import { formResolver } from '../resolver/form-resolver.js';
import { followingValues } from './current-values.js';
import type { AnyTypedForm, TypedForm, TypedFormOptions } from './types.js';
import { useContextChanges } from './use-context-changes.js';
import { useFieldProps } from './use-field-props.js';
import { useFreshReaders } from './use-fresh-readers.js';
import { useSubmission } from './use-submission.js';

/** `useTypedForm`, or a preset of it. */
export interface UseTypedForm<Preset extends PluginList = []> {
  <
    Input extends FieldValues,
    Output,
    const Plugins extends PluginList = [],
    Names extends PropertyKey = PropertyKey,
    Count = never,
  >(
    this: CallCheck<
      TypedFormOptions<Input, Output>,
      TypedForm<Input, Output>,
      Plugins,
      Preset,
      Names
    >,
    options:
      | (TypedFormOptions<Input, Output> & PluginOptions<TypedForm<Input, Output>, Plugins, Preset>)
      | CallShape<Plugins, Names, Count>,
  ): PluginResult<TypedForm<Input, Output>, Plugins, Preset>;
  /** A preset: the same hook, with these plugins always running first. */
  with<const Plugins extends PluginList>(
    // This suits a plugin for any form. The call checks it again, against its own.
    this: PresetCheck<TypedForm<FieldValues, never>, [...Preset, ...Plugins]>,
    ...plugins: Plugins
  ): UseTypedForm<[...Preset, ...Plugins]>;
}

type Options = TypedFormOptions<FieldValues, unknown> & { plugins?: unknown[]; resolver?: unknown };

function useBase(options: Options): AnyTypedForm {
  'use no memo';
  // Checked first and during the render, or React's own hook-order error would come instead.
  const plugins = [...(options.plugins ?? [])];
  const lastPlugins = useRef(plugins);
  assertSamePlugins(lastPlugins.current, plugins);
  lastPlugins.current = plugins;

  const { form, context = {}, resolver, defaultValues, ...formOptions } = options;
  const node = formNodeOf(form);
  if (resolver !== undefined) refuse('resolver', 'left out, as the form gives it', resolver);
  // A `formControl` has its own defaults, and `useForm` would reset it to any others.
  const defaults = defaultValues ?? (options.formControl ? undefined : form.defaultValues);

  const methods: UseFormReturn<FieldValues, FormContext, unknown> = useForm({
    ...formOptions,
    ...(defaults && { defaultValues: defaults }),
    context,
    resolver: followingValues(formResolver(form, context), () => methods.control._formValues),
  });
  useContextChanges(node, context, methods);
  return {
    ...methods,
    ...useFreshReaders(methods),
    ...useFieldProps(node, methods),
    ...useSubmission(node, methods),
  };
}

/**
 * React-hook-form's `useForm` for a form of `defineForm`, with accessible field props. Plugins add
 * steps and drafts, and the result has exactly their properties.
 *
 * @example
 * ```tsx
 * import { check, defineForm, field } from '@typefit/form';
 * import { useTypedForm } from '@typefit/form/react';
 *
 * const newsletter = defineForm({ email: field.text(check.isEmail) });
 *
 * function Newsletter() {
 *   const { handleSubmit, getFieldProps, getErrorProps } = useTypedForm({ form: newsletter });
 *   return (
 *     <form onSubmit={handleSubmit(({ email }) => console.log(email))}>
 *       <input aria-label="Email" {...getFieldProps('email')} />
 *       <p {...getErrorProps('email')} />
 *     </form>
 *   );
 * }
 * ```
 */
export const useTypedForm = /* @__PURE__ */ withPlugins(useBase) as unknown as UseTypedForm;
