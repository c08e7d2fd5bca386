import type { Notification } from '../contract/source.js';
import type { KnownEvent } from '../reading/read-event.js';

/** New values for some of a notification's fields. */
export type NotificationPatch<Data = unknown> = Partial<Omit<Notification<Data>, 'id'>>;

export type InboxPatch = { read: true } | { seen: true };

/** `lastKnown` is the item before the change, for a feed that has not loaded it. */
export type ItemChange =
  | { type: 'patched'; id: string; patch: NotificationPatch; lastKnown?: Notification | undefined }
  | { type: 'removed'; id: string; lastKnown?: Notification | undefined };

export interface InboxChange {
  type: 'patched-all';
  patch: InboxPatch;
  /** The ids that arrived after it. */
  spared: Set<string>;
}

/** Every change sets values and none toggles them, so applying an echo does no harm. */
export type Change =
  | ItemChange
  | InboxChange
  | { type: 'created'; id: string; item: Notification }
  | { type: 'updated'; id: string; item: Notification; lastKnown?: Notification | undefined };

/** What has to be read again, because events alone cannot settle it. A new list brings a count. */
export type Doubt = 'count' | 'list' | undefined;

export const greaterDoubt = (one: Doubt, other: Doubt): Doubt =>
  one === 'list' ? one : (other ?? one);

export function changeOf(event: Exclude<KnownEvent, { type: 'resync' }>): Change {
  switch (event.type) {
    case 'created':
    case 'updated':
      return { type: event.type, id: event.item.id, item: event.item };
    case 'read':
      return { type: 'patched', id: event.id, patch: { read: true } };
    case 'removed':
      return { type: 'removed', id: event.id };
    case 'read-all':
      return { type: 'patched-all', patch: { read: true }, spared: new Set() };
    case 'seen-all':
      return { type: 'patched-all', patch: { seen: true }, spared: new Set() };
  }
}

export const touches = (change: Change, id: string): boolean =>
  change.type === 'patched-all' ? !change.spared.has(id) : change.id === id;

/** The same object if the patch changes nothing, so that its row need not render again. */
export function patched(item: Notification, patch: NotificationPatch): Notification {
  const isSame = Object.entries(patch).every(
    ([field, value]) => Reflect.get(item, field) === value,
  );
  return isSame ? item : { ...item, ...patch };
}

/** An item after a change that touches it. `undefined` stands for one that is gone or not known. */
export function applyTo(item: Notification | undefined, change: Change): Notification | undefined {
  switch (change.type) {
    case 'created':
      return item ?? change.item;
    case 'updated':
      return change.item;
    case 'removed':
      return undefined;
    default:
      return item && patched(item, change.patch);
  }
}

/** Whether two copies of an item agree in what a user can change. */
export const haveSameState = (one: Notification, other: Notification): boolean =>
  one.read === other.read && !one.seen === !other.seen && !one.archived === !other.archived;
