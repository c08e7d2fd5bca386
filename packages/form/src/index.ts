export type {
  Explanation,
  PermissionRule,
  Permissions,
  PermissionsConfig,
  Role,
  WeightedEntry,
  WeightedTable,
  WeightedTableOptions,
} from '@typefit/core';
export { createPermissions, createWeightedTable, replacing, TypefitError } from '@typefit/core';
export { type AsyncCheckOptions, asyncCheck } from './async/async-check.js';
export * as check from './checks/check.js';
export { defineChecks } from './checks/define-checks.js';
export type {
  AsyncCheck,
  AsyncCheckContext,
  Check,
  CheckArguments,
  Checks,
  HasAsyncCheck,
} from './checks/types.js';
export { withMessage } from './checks/with-message.js';
export type { Chosen } from './fields/choice.js';
export * as field from './fields/field.js';
export { optional } from './fields/optional.js';
export type {
  Condition,
  ConditionCheck,
  EitherAsync,
  Field,
  Fields,
  HasAsyncField,
  ValuesOf,
} from './fields/types.js';
export type { FormContext, FormPermissions, Message, Messages } from './form/context.js';
export { defineForm } from './form/define-form.js';
export type { StandardIssue, StandardResult, StandardSchema } from './form/standard-schema.js';
export { toInput } from './form/to-input.js';
export type {
  Form,
  FormInput,
  FormOf,
  FormOutput,
  Issue,
  RuleOptions,
  Validation,
} from './form/types.js';
