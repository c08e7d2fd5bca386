import type { SourceListener } from '../contract/feed-source.js';
import type { NotificationPage, NotificationSource, SourceActions } from '../contract/source.js';
import {
  type HttpSourceOptions,
  headersOf,
  readOptions,
  type Settings,
} from './requests/options.js';
import { assertSaved, pageOf } from './requests/replies.js';
import { type Query, routeUrl, send, withinTime } from './requests/request.js';
import { subscribe } from './stream/subscription.js';

export interface HttpSource<Data = unknown> extends NotificationSource<Data> {
  key: string;
  subscribe: NonNullable<NotificationSource<Data>['subscribe']>;
}

// How a subscription reaches the credentials of a later render's source.
const SETTINGS = Symbol.for('typefit.httpSettings');

/**
 * A source for a server that speaks Typefit's small REST protocol, with live events by SSE.
 * `createNotificationHandler` is such a server. One stream serves all components and tabs.
 *
 * @example
 * ```ts
 * import { httpSource } from '@typefit/react';
 *
 * const source = httpSource<{ link: string }>({
 *   url: '/api/notifications',
 *   headers: () => ({ authorization: `Bearer ${sessionStorage.getItem('token')}` }),
 * });
 * ```
 */
export function httpSource<Data = unknown>(
  options: HttpSourceOptions,
): HttpSource<Data> & SourceActions {
  const settings = readOptions(options);
  const { url, key, timeoutMs } = settings;
  let streamOpening: Promise<void> | undefined;

  function post(route: string, query: Query): Promise<void> {
    return withinTime(timeoutMs, async (signal) => {
      const headers = await headersOf(settings);
      // A notification is often a link, and the page that it leaves must not take the change along.
      const init = { method: 'POST', headers, signal, keepalive: true };
      await assertSaved(await send(settings, routeUrl(url, route, query), init), route);
    });
  }

  /** A later source counts only if it leads to the same inbox. */
  function latestSettings(listener: Pick<SourceListener, 'latestSource'>): Settings {
    const latest: Settings | undefined = Object(listener.latestSource?.())[SETTINGS];
    return latest?.key === key ? latest : settings;
  }

  const source: HttpSource<Data> & SourceActions = {
    key,
    async list({
      userId,
      cursor,
      limit,
      signal: outer,
      filter: { read, archived, category } = {},
    }) {
      await streamOpening;
      const address = routeUrl(url, '', { userId, cursor, limit, read, archived, category });
      const page = await withinTime(
        timeoutMs,
        async (signal) => {
          const headers = await headersOf(settings);
          return pageOf(await send(settings, address, { headers, signal }), !cursor);
        },
        outer,
      );
      return page as NotificationPage<Data>;
    },
    markAsRead: ({ userId, id }) => post('/read', { userId, id }),
    markAsUnread: ({ userId, id }) => post('/unread', { userId, id }),
    markAllAsRead: ({ userId }) => post('/read-all', { userId }),
    markAllAsSeen: ({ userId }) => post('/seen-all', { userId }),
    archive: ({ userId, id }) => post('/archive', { userId, id }),
    unarchive: ({ userId, id }) => post('/unarchive', { userId, id }),
    remove: ({ userId, id }) => post('/remove', { userId, id }),
    subscribe({ userId }, listener) {
      const { opening, stop } = subscribe(
        userId,
        () => latestSettings(listener),
        listener as SourceListener,
      );
      streamOpening = opening;
      return stop;
    },
  };
  return Object.assign(source, { [SETTINGS]: settings });
}
