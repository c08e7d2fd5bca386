import { refuse } from '@typefit/core';
import type { Notification, NotificationPage } from '../contract/source.js';
import { readNotification } from './read-notification.js';
import { toError } from './to-error.js';

const CODE = 'invalid-reply';

/** Why items were left out. It stays on a page that `httpSource` has read, for the feed to report. */
export const LEFT_OUT = Symbol.for('typefit.leftOut');

export interface Page extends NotificationPage {
  [LEFT_OUT]?: Error[];
}

const isCount = (value: unknown): value is number => Number.isInteger(value) && Number(value) >= 0;

/** Throws for a malformed page. A malformed item costs only itself. */
export function readPage(reply: unknown, isFirst: boolean): Page {
  const { items: given, nextCursor, unreadCount, unseenCount, ...rest } = Object(reply);
  if (!Array.isArray(given)) refuse("A page's items", 'an array', given, CODE);
  if (typeof (nextCursor ?? '') !== 'string') {
    refuse("A page's nextCursor", 'a string', nextCursor, CODE);
  }
  if (isFirst && !isCount(unreadCount)) {
    refuse("A page's unreadCount", 'a whole number, 0 or more', unreadCount, CODE);
  }

  const items: Notification[] = [];
  const leftOut: Error[] = [...(rest[LEFT_OUT] ?? [])];
  for (const item of given) {
    try {
      items.push(readNotification(item));
    } catch (cause) {
      leftOut.push(toError(cause));
    }
  }
  return {
    ...rest,
    items,
    unreadCount: isCount(unreadCount) ? unreadCount : 0,
    ...(nextCursor && { nextCursor }),
    ...(isCount(unseenCount) && { unseenCount }),
    ...(leftOut.length > 0 && { [LEFT_OUT]: leftOut }),
  };
}
