import type { Notification, NotificationFilter } from './source.js';

export const FILTER_TYPES = { read: 'boolean', archived: 'boolean', category: 'string' } as const;

export function matchesFilter(item: Notification, filter: NotificationFilter = {}): boolean {
  const { read = item.read, archived = false, category = item.category } = filter;
  return item.read === read && (item.archived === true) === archived && item.category === category;
}
