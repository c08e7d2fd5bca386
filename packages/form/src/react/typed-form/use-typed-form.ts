import {
  type CallCheck,
  type CallShape,
  type PluginList,
  type PluginOptions,
  type PluginResult,
  type PresetCheck,
  withPlugins,
} from '@typefit/core';
import type { FieldValues } from 'react-hook-form';
import type { ActionResultOf, WithActionResult } from './action-result.js';
import type { GivenFormOptions, TypedForm } from './types.js';
import { useBase } from './use-base.js';

/** `useTypedForm`, or a preset of it. */
export interface UseTypedForm<Preset extends PluginList = []> {
  <
    Input extends FieldValues,
    Output,
    const Plugins extends PluginList = [],
    Names extends PropertyKey = PropertyKey,
    Count = never,
    Result = unknown,
  >(
    this: CallCheck<
      GivenFormOptions<Input, Output>,
      TypedForm<Input, Output>,
      Plugins,
      Preset,
      Names
    >,
    options:
      | (GivenFormOptions<Input, Output> &
          PluginOptions<TypedForm<Input, Output>, Plugins, Preset> &
          ActionResultOf<Result>)
      | CallShape<Plugins, Names, Count>,
  ): PluginResult<
    WithActionResult<TypedForm<Input, Output>, [...Preset, ...Plugins], Result>,
    Plugins,
    Preset
  >;
  /** A preset: the same hook, with these plugins always running first. */
  with<const Plugins extends PluginList>(
    // This suits a plugin for any form. The call checks it again, against its own.
    this: PresetCheck<TypedForm<FieldValues, never>, [...Preset, ...Plugins]>,
    ...plugins: Plugins
  ): UseTypedForm<[...Preset, ...Plugins]>;
}

/**
 * React-hook-form's `useForm` for a form of `defineForm`, with accessible field props. Plugins add
 * steps, drafts and server actions, and the result has exactly their properties.
 *
 * @example
 * ```tsx
 * import { defineForm, field } from '@typefit/form';
 * import { useTypedForm } from '@typefit/form/react';
 *
 * const newsletter = defineForm({ email: field.email() });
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
