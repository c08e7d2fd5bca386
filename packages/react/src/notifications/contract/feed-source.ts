import type {
  Notification,
  NotificationEvent,
  NotificationListener,
  NotificationSource,
} from './source.js';

// All that a source may give. Programs read the types in `source.ts`, so those stay narrow.

/** A notification as a database has it: `null` reads as absent. */
export interface SourceNotification<Data = unknown>
  extends Omit<Notification<Data>, 'body' | 'seen' | 'archived' | 'category'> {
  body?: string | null | undefined;
  // An app may have its own use for these three names, so no type is refused.
  seen?: unknown;
  archived?: unknown;
  category?: unknown;
}

export interface SourcePage<Data = unknown> {
  /** Newest first. */
  items: readonly SourceNotification<Data>[];
  /** Absent or `null` on the last page. */
  nextCursor?: string | null | undefined;
  /** Across all pages. Only a first page's is used. */
  unreadCount: number;
  /** Across all pages. Without it, `useSeen` counts the items that are loaded. */
  unseenCount?: number | null | undefined;
}

export type SourceEvent<Data = unknown> =
  | Exclude<NotificationEvent<Data>, { type: 'created' }>
  | { type: 'created'; item: SourceNotification<Data> }
  /** The whole item, after any change to it. */
  | { type: 'updated'; item: SourceNotification<Data> }
  | { type: 'seen-all' };

export interface SourceListener<Data = unknown>
  extends Pick<NotificationListener, 'latestSource' | 'onConnection'> {
  (event: SourceEvent<Data>): void;
}

export type ListRequest = Parameters<NotificationSource['list']>[0];

/** Any source that a feed or a handler takes. Every `NotificationSource` is one. */
export interface FeedSource<Data = unknown>
  extends Omit<NotificationSource<Data>, 'list' | 'subscribe'> {
  list(request: ListRequest): Promise<SourcePage<Data>>;
  /** Sends live events until the returned function is called. */
  subscribe?(request: { userId: string }, listener: SourceListener<Data>): () => void;
}
