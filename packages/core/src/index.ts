export { createAccess } from './access/access.js';
export { permissionsOn } from './access/permissions-on.js';
export type {
  Access,
  AccessConfig,
  AccessExplanation,
  AccessHolder,
  AccessRole,
  AccessRule,
  Condition,
  ConditionValue,
  FieldTest,
  ForUserOptions,
  OnRecord,
  RecordPermissions,
  Where,
  WhereClause,
} from './access/types.js';
export type { ArgsIf } from './calls/args-if.js';
export { callWith, type ParamsOption } from './calls/call-with.js';
export { evaluate } from './calls/evaluate.js';
export { type Keyed, keyed } from './defaults/keyed.js';
export { mapValues } from './defaults/map-values.js';
export { type WithDefaults, withDefaults } from './defaults/with-defaults.js';
export type { CompileError, Refusing } from './errors/compile-error.js';
export type { Capture, NotFor, OnlyFor, StepAside } from './errors/one-signature.js';
export { assertKnownProperties, refuse } from './errors/refuse.js';
export { TypefitError } from './errors/typefit-error.js';
export { createFinder } from './finder/finder.js';
export type { Shaped, ShapedList } from './finder/shapes.js';
export type {
  Finder,
  FinderSource,
  FindMany,
  FindManyOptions,
  FindOne,
  FindOptions,
} from './finder/types.js';
export type { UnknownFunction } from './guards/basic-guards.js';
export type { Guard, OptionalGuard } from './guards/guard.js';
export * as is from './guards/is.js';
export { isType } from './guards/is-type.js';
export { type Overloaded, type OverloadOf, overload } from './overload/overload.js';
export type { OverloadResult } from './overload/resolve.js';
export { type Signature, signature } from './overload/signature.js';
export { type Case, when } from './overload/when.js';
export { keySegment } from './permissions/key-segment.js';
export { createPermissions } from './permissions/permissions.js';
export type {
  Explanation,
  PermissionAnswer,
  PermissionQuestion,
  PermissionRule,
  Permissions,
  PermissionsConfig,
  Role,
  SparsePermissionQuestion,
} from './permissions/types.js';
export type {
  PlainResult,
  PluginHost,
  PluginOptions,
  PluginResult,
} from './plugins/host.js';
export type { CallCheck, CallShape, PresetCheck } from './plugins/host-checks.js';
export type {
  DependentPlugin,
  HostOf,
  Plugin,
  PluginList,
  PluginTypes,
  Replacing,
} from './plugins/plugin.js';
export { replacing } from './plugins/replacing.js';
export { assertSamePlugins } from './plugins/same-plugins.js';
export { withPlugins } from './plugins/with-plugins.js';
export { createRegistry } from './registry/registry.js';
export type { Registry, RegistryEntry, RegistryLookup } from './registry/types.js';
export { lift } from './trim/lift.js';
export { trim } from './trim/trim.js';
export { trimDeep } from './trim/trim-deep.js';
export type { Lifted, Trimmable, Trimmed, TrimmedDeep } from './trim/types.js';
export { compact, type Truthy } from './unions/compact.js';
export type { OneOf } from './unions/one-of.js';
export { LONGEST_DELAY_MS } from './values/longest-delay.js';
export { isPlainObject } from './values/plain-object.js';
export type { Thenable } from './values/thenable.js';
export type { AnyData, Flat, Identical, IsUnion, Uninferred } from './values/type-operators.js';
export type {
  PickArgs,
  Picked,
  PickForOptions,
  PickOptions,
  WeightedEntry,
  WeightedTable,
  WeightedTableOptions,
} from './weighted/types.js';
export { createWeightedTable } from './weighted/weighted-table.js';
