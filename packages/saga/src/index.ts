export type {
  Access,
  AccessConfig,
  AccessExplanation,
  AccessHolder,
  AccessRole,
  AccessRule,
  Condition,
  DependentPlugin,
  Explanation,
  ForUserOptions,
  HostOf,
  OnRecord,
  PermissionRule,
  Permissions,
  PermissionsConfig,
  PickOptions,
  PluginList,
  PluginOptions,
  PluginResult,
  PluginTypes,
  RecordPermissions,
  Role,
  WeightedEntry,
  WeightedTable,
  WeightedTableOptions,
  Where,
} from '@typefit/core';
export {
  createAccess,
  createPermissions,
  createWeightedTable,
  keySegment,
  replacing,
  TypefitError,
} from '@typefit/core';
// A saga's inferred type mentions these, and under pnpm their own packages are out of reach.
export type { Action, Channel, Task } from 'redux-saga';
export type {
  ActionChannelEffect,
  AllEffect,
  CallEffect,
  CancelEffect,
  CancelledEffect,
  ChannelPutEffect,
  ChannelTakeEffect,
  CpsEffect,
  Effect,
  FlushEffect,
  ForkEffect,
  GetContextEffect,
  JoinEffect,
  PutEffect,
  RaceEffect,
  SelectEffect,
  SetContextEffect,
  TakeEffect,
} from 'redux-saga/effects';
export type { End, Taken } from './actions/pattern.js';
export type { Put } from './actions/put.js';
export type { ActionChannel, Take } from './actions/take.js';
export * from './app-types/effects.js';
export { type AppEffects, effectsFor } from './app-types/effects-for.js';
export type { Apply, Caller, Cps, NodeCallback } from './calls/types.js';
export type { Combined } from './combinators/types.js';
export type { CallResult, SagaGenerator } from './effect/types.js';
export type { GetPermissions } from './permissions/permissions.js';
export type { ActionMatcher, BareCreator, PayloadCreator } from './routines/action-creators.js';
export { type CreateRoutine, createRoutine } from './routines/create-routine.js';
export {
  type Denied,
  type PermissionOptions,
  type PermissionTypes,
  withPermission,
} from './routines/plugins/with-permission.js';
export {
  type Retrying,
  type RetryOptions,
  type RetryTypes,
  withRetry,
} from './routines/plugins/with-retry.js';
export {
  type RoutineState,
  type Status,
  type StatusTypes,
  withStatus,
} from './routines/plugins/with-status.js';
export { type TimeoutOptions, withTimeout } from './routines/plugins/with-timeout.js';
export type { RoutineError } from './routines/routine-error.js';
export type {
  AnyRoutine,
  Concurrency,
  NameOf,
  PayloadOf,
  ResultOf,
  Routine,
  RoutineOptions,
  Run,
  RunContext,
  RunWrapper,
} from './routines/types.js';
export type { Select } from './state/select.js';
export type { Joined } from './tasks/tasks.js';
export type { KeyedWatcher, Watcher, Watching } from './watchers/types.js';
export type { CallWeightedOptions } from './weighted/call-weighted.js';
