import { refuse } from '@typefit/core';
import type { Notification, NotificationEvent } from '../contract/source.js';
import { readNotification } from './read-notification.js';

const CODE = 'invalid-reply';

export type KnownEvent =
  NotificationEvent | { type: 'updated'; item: Notification } | { type: 'seen-all' };

/** Gives `undefined` for a type that a newer server may have, and throws for a malformed event. */
export function readEvent(given: unknown): KnownEvent | undefined {
  const { type, id, item } = Object(given);
  switch (type) {
    case 'created':
    case 'updated':
      return { type, item: readNotification(item) };
    case 'read':
    case 'removed':
      if (typeof id !== 'string') refuse(`The id of a "${type}" event`, 'a string', id, CODE);
      return { type, id };
    case 'read-all':
    case 'seen-all':
    case 'resync':
      return { type };
    default:
      return undefined;
  }
}
