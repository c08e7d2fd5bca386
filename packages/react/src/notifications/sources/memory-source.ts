import { refuse } from '@typefit/core';
import { applyChange, type Change } from '../feed/changes.js';
import type { Notification, NotificationListener, NotificationSource } from '../source.js';
import { checkNotification } from './check-notification.js';

export interface MemorySource<Data = unknown> extends NotificationSource<Data> {
  /** Delivers a notification to a user, as the newest. */
  push: (userId: string, item: Notification<Data>) => void;
  subscribe: NonNullable<NotificationSource<Data>['subscribe']>;
}

interface Inbox<Data> {
  items: Notification<Data>[];
  /** Each id's place in the order of arrival. As a cursor, it outlives its item. */
  ranks: Map<string, number>;
  listeners: Set<NotificationListener<Data>>;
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
  items: readonly Notification<Data>[] = [],
): MemorySource<Data> {
  if (!Array.isArray(items)) refuse('items', 'an array', items);
  for (const item of items) checkNotification(item);
  const firstItems = items.map((item) => ({ ...item }));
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

  function emit(userId: string, change: Change<Data>): void {
    const inbox = inboxOf(userId);
    inbox.items = applyChange({ items: inbox.items, unreadCount: 0 }, change).items;
    for (const listener of [...inbox.listeners]) listener(change);
  }

  return {
    async list({ userId, cursor = 'Infinity', limit }) {
      const { items: all, ranks } = inboxOf(userId);
      const older = all.filter(({ id }) => Number(ranks.get(id)) < Number(cursor));
      const last = older.length > limit ? older[limit - 1] : undefined;
      return {
        items: older.slice(0, limit),
        unreadCount: all.filter(({ read }) => !read).length,
        ...(last && { nextCursor: String(ranks.get(last.id)) }),
      };
    },
    markAsRead: async ({ userId, id }) => emit(userId, { type: 'read', id }),
    markAllAsRead: async ({ userId }) => emit(userId, { type: 'read-all' }),
    remove: async ({ userId, id }) => emit(userId, { type: 'removed', id }),
    push(userId, item) {
      if (typeof userId !== 'string') refuse('userId', 'a string', userId);
      checkNotification(item);
      const { items: all, ranks } = inboxOf(userId);
      if (!all.some(({ id }) => id === item.id)) ranks.set(item.id, ++lastRank);
      emit(userId, { type: 'created', item: { ...item } });
    },
    subscribe({ userId }, listener) {
      const { listeners } = inboxOf(userId);
      const subscription: NotificationListener<Data> = (event) => listener(event);
      listeners.add(subscription);
      return () => void listeners.delete(subscription);
    },
  };
}
