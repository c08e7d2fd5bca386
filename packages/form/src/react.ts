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
export { createPermissions, createWeightedTable, replacing, TypefitError } from '@typefit/core';
export type { FormOf } from './form/types.js';
export type { FormContext, GivenContext } from './issues/context.js';
export type { DraftStorage } from './react/draft/draft-store.js';
export {
  type Draft,
  type DraftOptions,
  type DraftTypes,
  useDraft,
} from './react/draft/use-draft.js';
export { formResolver } from './react/resolver/form-resolver.js';
export {
  type Steps,
  type StepsOptions,
  type StepsTypes,
  useSteps,
} from './react/steps/use-steps.js';
export type {
  ErrorProps,
  FieldNameOf,
  FieldProps,
  HasFields,
  Outcome,
  ReportedIssue,
  TypedForm,
  TypedFormOptions,
  TypedFormState,
} from './react/typed-form/types.js';
export { type UseTypedForm, useTypedForm } from './react/typed-form/use-typed-form.js';
