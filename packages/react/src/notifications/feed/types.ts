import type { FeedSource } from '../contract/feed-source.js';
import type { Notification, NotificationSource } from '../contract/source.js';

export interface NotificationsOptions<Data = unknown> {
  userId: string;
  source: NotificationSource<Data>;
  /** How many to ask for in one request; 20 by default. */
  pageSize?: number | undefined;
}

/** All that `useNotifications` takes. Every `NotificationsOptions` is one. */
export interface FeedOptions<Data = unknown> extends Pick<NotificationsOptions, 'pageSize'> {
  /** `undefined` while signed out: the feed is then empty and ready, and asks nothing. */
  userId: string | undefined;
  source: FeedSource<Data>;
}

export interface Paging {
  hasMore: boolean;
  /** Whether a further page is on its way. */
  isLoading: boolean;
  /** Why the last further page failed. */
  error: Error | undefined;
  /** Loads the next page, unless the list is already loading. */
  loadMore: () => Promise<void>;
}

/** What `useNotifications` returns before any plugin. No method rejects: a failure sets `error`. */
export interface NotificationFeed<Data = unknown> {
  /** Newest first. */
  notifications: Notification<Data>[];
  /** Across all pages, loaded or not. */
  unreadCount: number;
  /** `'error'` only when the first load has failed. */
  status: 'loading' | 'ready' | 'error';
  /** The last failure of a change or a load, or a malformed item. A change or `refresh` clears it. */
  error: Error | undefined;
  markAsRead: (id: string) => Promise<void>;
  markAllAsRead: () => Promise<void>;
  remove: (id: string) => Promise<void>;
  /** Reloads the pages that are loaded, which keep showing meanwhile. */
  refresh: () => Promise<void>;
  /** Calls `listener` for each live arrival, until the returned function is called. */
  onArrival: (listener: (notification: Notification<Data>) => void) => () => void;
  paging: Paging;
}
