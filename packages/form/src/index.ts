export type {
  Explanation,
  PermissionRule,
  Permissions,
  PermissionsConfig,
  Role,
  Uninferred as NotInferred,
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
export { type AsyncCheckOptions, asyncCheck } from './checks/async-check.js';
export * as check from './checks/check.js';
export { crossCheck, type Flag, type PathIn } from './checks/cross-check.js';
export { defineChecks } from './checks/define-checks.js';
export type { Bound } from './checks/moments.js';
export type {
  AsyncCheck,
  AsyncCheckContext,
  BuiltInCheck,
  Check,
  CheckArguments,
  Checks,
  HasAsyncCheck,
} from './checks/types.js';
export { withMessage } from './checks/with-message.js';
export type { Chosen } from './fields/choice.js';
export { controlled } from './fields/controlled.js';
export * as field from './fields/field.js';
export { labelled } from './fields/labelled.js';
export type { FieldKind } from './fields/node.js';
export { optional } from './fields/optional.js';
export { type OrElse, orElse } from './fields/or-else.js';
export { secret } from './fields/secret.js';
export type { StandardIssue, StandardResult, StandardSchema } from './fields/standard-schema.js';
export { transform } from './fields/transform.js';
export type {
  AnyField,
  AsName,
  Condition,
  ConditionCheck,
  ConditionMistake,
  EitherAsync,
  Field,
  Fields,
  HasAsyncField,
  OutputsOf,
  TypesAt,
  ValuesOf,
} from './fields/types.js';
export type { Branches, HasAsyncBranch, VariantInput, VariantOutput } from './fields/variant.js';
export { withMessages } from './fields/with-messages.js';
export { defineForm } from './form/define-form.js';
export { describeField, type FieldDescription } from './form/describe-field.js';
export {
  type ActionContext,
  type ActionState,
  type ActionTools,
  type FormAction,
  formAction,
  type Rejection,
} from './form/form-action.js';
export type { FieldName } from './form/name-types.js';
export { toInput } from './form/to-input.js';
export type { Form, FormInput, FormOf, FormOutput, RuleOptions, Validation } from './form/types.js';
export type { FormContext, FormPermissions, GivenContext } from './issues/context.js';
export type { Message, Messages } from './issues/messages.js';
export type { Issue, ReportedIssue } from './issues/wording.js';
