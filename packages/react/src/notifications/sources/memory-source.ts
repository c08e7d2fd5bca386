import { refuse } from '@typefit/core';
import { callListeners } from '../../listeners/call-listener.js';
import type { SourceEvent, SourceListener, SourceNotification } from '../contract/feed-source.js';
import { matchesFilter } from '../contract/filter.js';
import type { Notification, NotificationSource, SourceActions } from '../contract/source.js';
import type { NotificationPatch } from '../ledger/change.js';
import { checkRequiredFields } from '../reading/read-notification.js';

export interface MemorySource<Data = unknown> extends NotificationSource<Data> {
  /** Delivers a notification to a user, as the newest. */
  push: (userId: string, item: Notification<Data>) => void;
  subscribe: NonNullable<NotificationSource<Data>['subscribe']>;
}

/** What `memorySource` gives. */
export interface FullMemorySource<Data = unknown> extends MemorySource<Data>, SourceActions {
  push: (userId: string, item: SourceNotification<Data>) => void;
}

interface Inbox<Data> {
  items: Notification<Data>[];
  /** Each item's place in the order of arrival. As a cursor, the number outlives its item. */
  ranks: Map<string, number>;
  listeners: Set<SourceListener<Data>>;
}

function copyOf<Data>(item: SourceNotification<Data>): Notification<Data> {
  checkRequiredFields(item);
  // As from any source, `seen`, `archived` and `category` are taken on trust.
  return { ...item, ...(item.body === null && { body: undefined }) } as Notification<Data>;
}

/**
 * A source that lives in memory, for tests and prototypes. Every user's list starts as `items`,
 * which are given newest first.
 *
 * @example
 * ```ts
 * import { memorySource } from '@typefit/react';
 *
 * const source = memorySource<{ link: string }>();
 * const createdAt = new Date().toISOString();
 * source.push('me', { id: '1', title: 'Hi', createdAt, read: false, data: { link: '/' } });
 * ```
 */
export function memorySource<Data = unknown>(
  items: readonly SourceNotification<Data>[] = [],
): FullMemorySource<Data> {
  if (!Array.isArray(items)) refuse('items', 'an array', items);
  const firstItems = Array.from(items, copyOf<Data>);
  const inboxes = new Map<string, Inbox<Data>>();
  let lastRank = 0;

  function inboxOf(userId: string): Inbox<Data> {
    const inbox = inboxes.get(userId) ?? {
      items: firstItems,
      ranks: new Map(firstItems.map(({ id }, index) => [id, -index])),
      listeners: new Set(),
    };
    inboxes.set(userId, inbox);
    return inbox;
  }

  function emit(userId: string, event: SourceEvent<Data>): void {
    callListeners(inboxOf(userId).listeners, event);
  }

  function patch(
    userId: string,
    values: NotificationPatch<Data>,
    isMeant = (_: Notification) => true,
  ): void {
    const inbox = inboxOf(userId);
    inbox.items = inbox.items.map((item) => (isMeant(item) ? { ...item, ...values } : item));
  }

  const updateWith =
    (values: NotificationPatch<Data>): SourceActions['archive'] =>
    async ({ userId, id }) => {
      patch(userId, values, (item) => item.id === id);
      const item = inboxOf(userId).items.find((each) => each.id === id);
      if (item) emit(userId, { type: 'updated', item });
    };

  return {
    async list({ userId, cursor = 'Infinity', limit, filter }) {
      const { items: all, ranks } = inboxOf(userId);
      const listed = all.filter((item) => matchesFilter(item, filter));
      const older = listed.filter(({ id }) => Number(ranks.get(id)) < Number(cursor));
      const last = older.length > limit ? older[limit - 1] : undefined;
      return {
        items: older.slice(0, limit),
        unreadCount: listed.filter(({ read }) => !read).length,
        unseenCount: listed.filter(({ seen }) => seen !== true).length,
        ...(last && { nextCursor: String(ranks.get(last.id)) }),
      };
    },
    async markAsRead({ userId, id }) {
      patch(userId, { read: true }, (item) => item.id === id);
      emit(userId, { type: 'read', id });
    },
    async markAllAsRead({ userId }) {
      patch(userId, { read: true });
      emit(userId, { type: 'read-all' });
    },
    async markAllAsSeen({ userId }) {
      patch(userId, { seen: true });
      emit(userId, { type: 'seen-all' });
    },
    markAsUnread: updateWith({ read: false }),
    archive: updateWith({ archived: true }),
    unarchive: updateWith({ archived: false }),
    async remove({ userId, id }) {
      const inbox = inboxOf(userId);
      inbox.items = inbox.items.filter((item) => item.id !== id);
      inbox.ranks.delete(id);
      emit(userId, { type: 'removed', id });
    },
    push(userId, item) {
      if (typeof userId !== 'string') refuse('userId', 'a string', userId);
      const copy = copyOf(item);
      const inbox = inboxOf(userId);
      if (!inbox.ranks.has(item.id)) {
        inbox.ranks.set(item.id, ++lastRank);
        inbox.items = [copy, ...inbox.items];
      }
      emit(userId, { type: 'created', item: copy });
    },
    subscribe({ userId }, listener) {
      const { listeners } = inboxOf(userId);
      // The newer events come only of the newer methods.
      const subscription: SourceListener<Data> = (event) =>
        (listener as SourceListener<Data>)(event);
      listeners.add(subscription);
      return () => void listeners.delete(subscription);
    },
  };
}
