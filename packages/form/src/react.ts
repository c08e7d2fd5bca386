'use client';

export type {
  DependentPlugin,
  Explanation,
  HostOf,
  PermissionRule,
  Permissions,
  PermissionsConfig,
  PluginList,
  PluginOptions,
  PluginResult,
  PluginTypes,
  Role,
  WeightedEntry,
  WeightedTable,
  WeightedTableOptions,
} from '@typefit/core';
export {
  createAccess,
  createPermissions,
  createWeightedTable,
  keySegment,
  replacing,
  TypefitError,
} from '@typefit/core';
export type { ActionState, FormAction } from './form/form-action.js';
export type { FormOf } from './form/types.js';
export type { FormContext, GivenContext } from './issues/context.js';
export type { ReportedIssue } from './issues/wording.js';
export type {
  FormActionTypes,
  FormProps,
  FormSubmitter,
} from './react/action/types.js';
export { useFormAction } from './react/action/use-form-action.js';
export type { DraftStorage } from './react/draft/draft-store.js';
export {
  type Draft,
  type DraftOptions,
  type DraftTypes,
  useDraft,
} from './react/draft/use-draft.js';
export { type FormParts, formFor } from './react/fields/form-for.js';
export type { FieldParts, InputProps } from './react/fields/use-mounted-field.js';
export { formResolver } from './react/resolver/form-resolver.js';
export { type StepJumps, type StepJumpsTypes, useStepJumps } from './react/steps/use-step-jumps.js';
export {
  type Steps,
  type StepsOptions,
  type StepsTypes,
  useSteps,
} from './react/steps/use-steps.js';
export type { CarriesResult, FormActionOptions } from './react/typed-form/action-result.js';
export {
  type FormChange,
  type FormReset,
  type FormTools,
  formToolsOf,
  type SubmitListener,
} from './react/typed-form/form-tools.js';
export type {
  ErrorProps,
  ErrorsInsideSchemas,
  FieldNameOf,
  FieldProps,
  GivenFormOptions,
  HasFields,
  Outcome,
  TypedForm,
  TypedFormOptions,
  TypedFormState,
  WithoutBlankObjects,
} from './react/typed-form/types.js';
export { type UseTypedForm, useTypedForm } from './react/typed-form/use-typed-form.js';
