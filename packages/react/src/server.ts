export { TypefitError } from '@typefit/core';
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
  createNotificationHandler,
  type NotificationHandlerOptions,
} from './notifications/server/handler.js';
export type { NotificationAction } from './notifications/server/routes.js';
export {
  type FullMemorySource,
  type MemorySource,
  memorySource,
} from './notifications/sources/memory-source.js';
