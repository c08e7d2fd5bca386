import { refuse, TypefitError } from '@typefit/core';
import type { Notification, NotificationEvent, NotificationPage } from '../source.js';
import { checkNotification } from './check-notification.js';

const CODE = 'invalid-reply';

/** The error for a response that is not OK, with the server's own `message` if it sent one. */
export async function failureOf(response: Response): Promise<TypefitError> {
  const body: unknown = await response.json().catch(() => undefined);
  const { message = response.statusText } = Object(body);
  const text = `The notification server answered ${response.status}. ${message}`;
  return new TypefitError('request-failed', text.trim());
}

function readNotification<Data>(item: Notification<Data>): Notification<Data> {
  checkNotification(item, CODE);
  // SQL gives null for a body that is absent.
  const { body = null, ...rest } = item;
  if (body !== null && typeof body !== 'string')
    refuse("A notification's body", 'a string', body, CODE);
  if (Number.isNaN(Date.parse(item.createdAt))) {
    refuse("A notification's createdAt", 'an ISO 8601 time', item.createdAt, CODE);
  }
  return body === null ? rest : item;
}

export async function readPage<Data>(response: Response): Promise<NotificationPage<Data>> {
  const page: NotificationPage<Data> = parseReply(await response.text());
  const { items, nextCursor, unreadCount } = page;
  if (!Array.isArray(items)) refuse("The reply's items", 'an array', items, CODE);
  if (typeof (nextCursor ?? '') !== 'string') refuse('nextCursor', 'a string', nextCursor, CODE);
  if (!Number.isInteger(unreadCount)) refuse('unreadCount', 'a whole number', unreadCount, CODE);
  return { ...page, items: items.map(readNotification<Data>) };
}

function parseReply<Reply>(text: string): Reply {
  try {
    return Object(JSON.parse(text));
  } catch {
    return refuse("The notification server's reply", 'JSON', text, CODE);
  }
}

/** Types from a newer server are skipped. An event that cannot be read was missed, so: resync. */
export function readEvent<Data>(text: string): NotificationEvent<Data> | undefined {
  try {
    const event: NotificationEvent<Data> = parseReply(text);
    switch (event.type) {
      case 'created':
        return { type: event.type, item: readNotification(event.item) };
      case 'read':
      case 'removed':
        return typeof event.id === 'string'
          ? { type: event.type, id: event.id }
          : { type: 'resync' };
      case 'read-all':
      case 'resync':
        return { type: event.type };
      default:
        return undefined;
    }
  } catch {
    return { type: 'resync' };
  }
}
