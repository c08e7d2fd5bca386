import type { PluginTypes } from '@typefit/core';
import type { BaseSyntheticEvent } from 'react';
import type { CarriesResult, FormActionOptions } from '../typed-form/action-result.js';
import type { HasFields } from '../typed-form/types.js';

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

export interface FormActionTypes extends PluginTypes {
  needs: HasFields;
  /** Tells this plugin from any other that takes an `action`. */
  submitsToAction: true;
  options: FormActionOptions;
  adds: FormSubmitter<this['host'] extends CarriesResult<infer Result> ? Result : unknown>;
}
