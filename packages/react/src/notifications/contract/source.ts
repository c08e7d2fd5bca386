export interface Notification<Data = unknown> {
  id: string;
  title: string;
  body?: string | undefined;
  /** An ISO 8601 time. */
  createdAt: string;
  read: boolean;
  /** Whether the user has had it in view, read or not. Anything but `true` is unseen. */
  seen?: boolean | undefined;
  archived?: boolean | undefined;
  category?: string | undefined;
  data: Data;
}

export interface NotificationPage<Data = unknown> {
  /** Newest first. */
  items: readonly Notification<Data>[];
  /** Absent on the last page. */
  nextCursor?: string | undefined;
  /** Across all pages. Only a first page's is used. */
  unreadCount: number;
  /** Across all pages. Without it, `useSeen` counts the items that are loaded. */
  unseenCount?: number | undefined;
}

/** What a tab lists. Archived items are left out, unless `archived` is `true`. */
export interface NotificationFilter {
  read?: boolean | undefined;
  archived?: boolean | undefined;
  category?: string | undefined;
}

export type ConnectionState = 'connecting' | 'live' | 'lost';

export type NotificationEvent<Data = unknown> =
  | { type: 'created'; item: Notification<Data> }
  | { type: 'read' | 'removed'; id: string }
  | { type: 'read-all' }
  /** Events may have been missed, so the feed reloads. */
  | { type: 'resync' };

export interface NotificationListener<Data = unknown> {
  (event: NotificationEvent<Data>): void;
  /**
   * The source of the latest render. A subscription outlives a source that is written inline, so
   * one that reconnects takes its credentials from here.
   */
  latestSource?: () => object;
  /** Tells `useConnection` how the subscription stands. A source that never calls it is live. */
  onConnection?: (state: ConnectionState) => void;
}

/** Connects `useNotifications` to a back end. */
export interface NotificationSource<Data = unknown> {
  /** The feed restarts when this or `userId` changes, never because the object is new. */
  key?: string | undefined;
  list(request: {
    userId: string;
    cursor?: string;
    limit: number;
    signal: AbortSignal;
    /** From `filtered`. It applies to the items and to the counts. */
    filter?: NotificationFilter;
  }): Promise<NotificationPage<Data>>;
  markAsRead(request: { userId: string; id: string }): Promise<void>;
  markAllAsRead(request: { userId: string }): Promise<void>;
  remove(request: { userId: string; id: string }): Promise<void>;
  /** Sends live events until the returned function is called. */
  subscribe?(request: { userId: string }, listener: NotificationListener<Data>): () => void;
}

/** What a source needs for `useMarkUnread`, `useArchive` and `useSeen`. */
export interface SourceActions {
  markAsUnread(request: { userId: string; id: string }): Promise<void>;
  archive(request: { userId: string; id: string }): Promise<void>;
  unarchive(request: { userId: string; id: string }): Promise<void>;
  markAllAsSeen(request: { userId: string }): Promise<void>;
}
