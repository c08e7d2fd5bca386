import type { Capture, PluginList } from '@typefit/core';
import type { ActionState } from '../../form/form-action.js';

export interface FormActionOptions<Result = unknown> {
  /** What `formAction` gave, as a server action. */
  action: (previous: never, formData: FormData) => Promise<ActionState<Result>>;
}

/** How `useTypedForm` hands `useFormAction` the result of the action that it was given. */
export interface CarriesResult<Result> {
  /** Never set: it only carries the type. */
  readonly '~result'?: [Result];
}

/** Infers `Result` from the `action` option, and demands nothing. */
export type ActionResultOf<Result> = Capture<Result, FormActionOptions<Result>>;

type TypesOfAny<Plugin> = Plugin extends { readonly '~types'?: infer Types } ? Types : never;

export type WithActionResult<Host, Plugins extends PluginList, Result> = [
  Extract<TypesOfAny<Plugins[number]>, { submitsToAction: true }>,
] extends [never]
  ? Host
  : Host & CarriesResult<Result>;
