import type { Notification, NotificationEvent } from '../source.js';

export type Change<Data> = Exclude<NotificationEvent<Data>, { type: 'resync' }> & {
  /** Ids that arrived after this change, and that a `read-all` therefore leaves unread. */
  later?: string[];
};

/** Some of a user's notifications, and how many of all of them are unread. */
export interface Tally<Data> {
  items: Notification<Data>[];
  unreadCount: number;
}

export const has = (items: readonly Notification[], id: string): boolean =>
  items.some((item) => item.id === id);

const countUnread = (items: Notification[]): number => items.filter((item) => !item.read).length;

function changeItems<Data>(items: Notification<Data>[], change: Change<Data>): typeof items {
  if (change.type === 'created')
    return has(items, change.item.id) ? items : [change.item, ...items];
  if (change.type === 'removed') return items.filter((item) => item.id !== change.id);
  return items.map((item) => {
    const isMarked = 'id' in change ? item.id === change.id : !change.later?.includes(item.id);
    return isMarked && !item.read ? { ...item, read: true } : item;
  });
}

/** Applying a change twice is the same as once, which is what makes an echo harmless. */
export function applyChange<Data>(before: Tally<Data>, change: Change<Data>): Tally<Data> {
  const items = changeItems(before.items, change);
  const notLoaded = change.type === 'read-all' ? 0 : before.unreadCount - countUnread(before.items);
  return { items, unreadCount: Math.max(0, notLoaded + countUnread(items)) };
}

/** Adds the items that are not there yet. The count already includes them. */
export function append<Data>(tally: Tally<Data>, more: readonly Notification<Data>[]): Tally<Data> {
  const byId = new Map<string, Notification<Data>>();
  for (const item of [...tally.items, ...more]) byId.set(item.id, byId.get(item.id) ?? item);
  return { ...tally, items: [...byId.values()] };
}

/** Brings a reply up to date with what was confirmed while it was on its way. */
export function catchUp<Data>(reply: Tally<Data>, journal: Change<Data>[]): Tally<Data> {
  let missed: Change<Data>[] = [];
  for (const change of journal) {
    // A reply that has one arrival has counted all earlier ones, even those past its last item.
    if (change.type === 'created' && has(reply.items, change.item.id)) {
      missed = missed.filter((earlier) => earlier.type !== 'created');
    }
    missed.push(change);
  }
  return missed.reduce(applyChange, reply);
}
