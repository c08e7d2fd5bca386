export type {
  Access,
  AccessConfig,
  AccessExplanation,
  AccessHolder,
  AccessRole,
  AccessRule,
  Condition,
  ConditionValue,
  DependentPlugin,
  Explanation,
  FieldTest,
  ForUserOptions,
  HostOf,
  OnRecord,
  PermissionAnswer,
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
  SparsePermissionQuestion,
  WeightedEntry,
  WeightedTable,
  WeightedTableOptions,
  Where,
  WhereClause,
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
export type { Channel, Task } from 'redux-saga';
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
export type { Action } from './actions/action.js';
export type { End, Taken } from './actions/pattern.js';
export type { Put } from './actions/put.js';
export type { ActionChannel, Take } from './actions/take.js';
export * from './app-types/effects.js';
export { type AppEffects, effectsFor } from './app-types/effects-for.js';
export type { Apply, Caller, Cps, NodeCallback, Retry, Starter } from './calls/types.js';
export type { Combined } from './combinators/types.js';
export { plainYields } from './effect/plain-yields.js';
export type { CallResult, SagaGenerator } from './effect/types.js';
export type { GetPermissions } from './permissions/permissions.js';
export { type CreateRoutine, createRoutine } from './routines/create-routine.js';
export type {
  ActionMatcher,
  BareCreator,
  BareMetaCreator,
  BareReporter,
  PayloadCreator,
  PayloadMetaCreator,
  PayloadReporter,
} from './routines/model/action-creators.js';
export type {
  CancelReason,
  Gate,
  MetaMaker,
  Refusal,
  RoutineRun,
  RunEnding,
  RunOutcome,
} from './routines/model/hooks.js';
export type { RoutineError } from './routines/model/routine-error.js';
export type { ResultOfToError, RoutineWithMeta } from './routines/model/settled-host.js';
export type {
  AnyRoutine,
  Concurrency,
  ErrorOf,
  MetaOf,
  NameOf,
  PayloadOf,
  ResultOf,
  Routine,
  RoutineOptions,
  Run,
  RunContext,
  RunWrapper,
} from './routines/model/types.js';
export type { RoutineState } from './routines/plugins/routine-state.js';
export { type RoutineTools, routineToolsOf } from './routines/plugins/routine-tools.js';
export {
  type ErrorsOptions,
  type ErrorsTypes,
  withErrors,
} from './routines/plugins/with-errors.js';
export {
  type KeyedRuns,
  type KeyOptions,
  type KeyTypes,
  type StateByKey,
  withKey,
} from './routines/plugins/with-key.js';
export {
  type Denied,
  type PermissionOptions,
  type PermissionTypes,
  withPermission,
} from './routines/plugins/with-permission.js';
export {
  type Requests,
  type RequestsTypes,
  type RunMeta,
  withRequests,
} from './routines/plugins/with-requests.js';
export {
  type Retrying,
  type RetryOptions,
  type RetryTypes,
  withRetry,
} from './routines/plugins/with-retry.js';
export {
  type Status,
  type StatusTypes,
  withStatus,
} from './routines/plugins/with-status.js';
export { type TimeoutOptions, withTimeout } from './routines/plugins/with-timeout.js';
export type { Register, Select } from './state/select.js';
export type { FixedTask, TaskWithResult } from './tasks/fixed-task.js';
export type { Joined } from './tasks/tasks.js';
export type {
  KeyedWatcher,
  TimedWatcher,
  UntimedWatcher,
  Watcher,
} from './watchers/types.js';
export type { Watching } from './watchers/watching.js';
export type { CallWeightedOptions } from './weighted/call-weighted.js';
