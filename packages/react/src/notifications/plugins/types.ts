import type { Notification } from '../contract/source.js';

export interface HasNotifications {
  notifications: readonly Notification[];
}

/** The type of a host's notifications, with the source's `Data` in it. */
export type NotificationOf<Host> = Host extends HasNotifications
  ? Host['notifications'][number]
  : never;
