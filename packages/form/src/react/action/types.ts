import type { Capture, PluginList, PluginTypes } from '@typefit/core';
import type { BaseSyntheticEvent } from 'react';
import type { ActionState } from '../../form/form-action.js';
import type { HasFields } from '../typed-form/types.js';

export interface FormActionOptions<Result = unknown> {
  /** What `formAction` gave, as a server action. */
  action: (previous: never, formData: FormData) => Promise<ActionState<Result>>;
}

export interface FormProps {
  /** For a page without JavaScript. */
  action: (formData: FormData) => void;
  onSubmit: (event: BaseSyntheticEvent) => Promise<void>;
  noValidate: boolean;
}

export interface FormSubmitter<Result = unknown> {
  /** For the `<form>` element. */
  getFormProps: () => FormProps;
  /** Whether the action is running. */
  isPending: boolean;
  /** The handler's value after a success, and otherwise `undefined`. */
  result: Result | undefined;
}

/** How `useTypedForm` hands this plugin the result of the action that it was given. */
export interface CarriesResult<Result> {
  /** Never set: it only carries the type. */
  readonly '~result'?: [Result];
}

export interface FormActionTypes extends PluginTypes {
  needs: HasFields;
  /** Tells this plugin from any other that takes an `action`. */
  submitsToAction: true;
  options: FormActionOptions;
  adds: FormSubmitter<this['host'] extends CarriesResult<infer Result> ? Result : unknown>;
}

/** Infers `Result` from the `action` option, and demands nothing. */
export type ActionResultOf<Result> = Capture<Result, FormActionOptions<Result>>;

type TypesOfAny<Plugin> = Plugin extends { readonly '~types'?: infer Types } ? Types : never;

export type WithActionResult<Host, Plugins extends PluginList, Result> = [
  Extract<TypesOfAny<Plugins[number]>, { submitsToAction: true }>,
] extends [never]
  ? Host
  : Host & CarriesResult<Result>;
