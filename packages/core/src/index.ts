export { refuse } from './errors/refuse.js';
export { TypefitError } from './errors/typefit-error.js';
export { createPermissions } from './permissions/permissions.js';
export type {
  Explanation,
  PermissionAnswer,
  PermissionQuestion,
  PermissionRule,
  Permissions,
  PermissionsConfig,
  Role,
} from './permissions/types.js';
export type { PluginHost, PluginOptions, PluginResult, PresetCheck } from './plugins/host.js';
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
export { lift } from './trim/lift.js';
export { trim } from './trim/trim.js';
export { trimDeep } from './trim/trim-deep.js';
export type { Lifted, Trimmable, Trimmed, TrimmedDeep } from './trim/types.js';
export type { Thenable } from './values/thenable.js';
export type { CompileError, Flat } from './values/type-operators.js';
export type {
  Picked,
  PickForOptions,
  PickOptions,
  WeightedEntry,
  WeightedTable,
  WeightedTableOptions,
} from './weighted/types.js';
export { createWeightedTable } from './weighted/weighted-table.js';
