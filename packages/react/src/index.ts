'use client';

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
export type {
  FeedSource,
  ListRequest,
  SourceEvent,
  SourceListener,
  SourceNotification,
  SourcePage,
} from './notifications/contract/feed-source.js';
export type {
  ConnectionState,
  Notification,
  NotificationEvent,
  NotificationFilter,
  NotificationListener,
  NotificationPage,
  NotificationSource,
  SourceActions,
} from './notifications/contract/source.js';
export {
  changeNotification,
  type FeedTools,
  feedToolsOf,
} from './notifications/feed/feed-tools.js';
export {
  onNotificationSaveError,
  whenNotificationsSaved,
} from './notifications/feed/page-changes.js';
export type {
  FeedOptions,
  NotificationFeed,
  NotificationsOptions,
  Paging,
} from './notifications/feed/types.js';
export { type HttpSource, httpSource } from './notifications/http/http-source.js';
export type { HttpSourceOptions } from './notifications/http/requests/options.js';
export type { InboxPatch, NotificationPatch } from './notifications/ledger/change.js';
export type { HasNotifications, NotificationOf } from './notifications/plugins/types.js';
export { type Archive, useArchive } from './notifications/plugins/use-archive.js';
export { type Connection, useConnection } from './notifications/plugins/use-connection.js';
export {
  type DayGroups,
  type DayGroupsOptions,
  type DayGroupsTypes,
  useDayGroups,
} from './notifications/plugins/use-day-groups.js';
export {
  type FloatingNotification,
  type FloatingNotificationOptions,
  useFloatingNotification,
} from './notifications/plugins/use-floating-notification.js';
export {
  type InfiniteScroll,
  type InfiniteScrollOptions,
  useInfiniteScroll,
} from './notifications/plugins/use-infinite-scroll.js';
export { type MarkUnread, useMarkUnread } from './notifications/plugins/use-mark-unread.js';
export { type Seen, useSeen } from './notifications/plugins/use-seen.js';
export type { NeedsOfSource } from './notifications/plugins/use-source-action.js';
export { useTitleBadge } from './notifications/plugins/use-title-badge.js';
export {
  type Toasts,
  type ToastsOptions,
  type ToastsTypes,
  useToasts,
} from './notifications/plugins/use-toasts.js';
export { filtered, type Preload, preloaded } from './notifications/sources/derived-sources.js';
export {
  type FullMemorySource,
  type MemorySource,
  memorySource,
} from './notifications/sources/memory-source.js';
export { type UseNotifications, useNotifications } from './notifications/use-notifications.js';
export { Can, type CanProps } from './permissions/can.js';
export { permissionsFor, type TypedPermissions } from './permissions/permissions-for.js';
export { PermissionsProvider, type PermissionsProviderProps } from './permissions/provider.js';
export { usePermissions } from './permissions/use-permissions.js';
export { createPluginHook } from './plugin-hook/create-plugin-hook.js';
export { type TrimmedInput, useTrimmedInput } from './trimmed-input/use-trimmed-input.js';
export type { Exposure } from './weighted/exposure-log.js';
export { useVariant } from './weighted/use-variant.js';
export { useWeightedPick, type WeightedPick } from './weighted/use-weighted-pick.js';
export { VariantProvider, type VariantProviderProps } from './weighted/variant-provider.js';
