import { refuse } from '@typefit/core';
import type { NotificationSource } from '../source.js';
import { keepStreamOpen } from './event-stream.js';
import { failureOf, readEvent, readPage } from './protocol.js';

export interface HttpSourceOptions {
  /** The base of the protocol's routes. It may be relative, and may have a query. */
  url: string;
  /** Sent as `Authorization: Bearer …`, never in a URL. */
  apiKey?: string | undefined;
  /** A function is called for each request and each reconnect. */
  headers?: HeadersInit | (() => HeadersInit | Promise<HeadersInit>) | undefined;
}

export interface HttpSource<Data = unknown> extends NotificationSource<Data> {
  key: string;
  subscribe: NonNullable<NotificationSource<Data>['subscribe']>;
}

type Query = Record<string, string | number | undefined>;

// How a subscription reaches the credentials of a later render's source.
const readHeaders = Symbol('readHeaders');

// A page that is read before the stream opens could miss an event, so `list` waits this long.
const STREAM_HEAD_START = 250;

// Ids go in the query: in a path, no escaping keeps ".." from being resolved.
function routeUrl(url: string, route: string, query: Query): string {
  const [, base = '', ownQuery] = /^([^?#]*)\??([^#]*)/.exec(url) ?? [];
  const pairs = Object.entries(query).flatMap(([name, value]) =>
    value === undefined ? [] : `${name}=${encodeURIComponent(value)}`,
  );
  const path = route ? base.replace(/\/?$/, route) : base;
  return `${path}?${[ownQuery, ...pairs].filter(Boolean).join('&')}`;
}

/**
 * A source for a server that speaks Typefit's small REST protocol, with live events by SSE.
 * That server must authenticate `userId`: a client can send any.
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
export function httpSource<Data = unknown>(options: HttpSourceOptions): HttpSource<Data> {
  const { url, apiKey, headers } = options ?? {};
  if (typeof url !== 'string' || !url) refuse('url', 'a non-empty string', url);
  let streamOpening: Promise<unknown> | undefined;

  async function ownHeaders(): Promise<Headers> {
    const all = new Headers(typeof headers === 'function' ? await headers() : headers);
    if (apiKey && !all.has('authorization')) all.set('authorization', `Bearer ${apiKey}`);
    return all;
  }

  async function send(route: string, query: Query, init: RequestInit): Promise<Response> {
    const request = { ...init, headers: init.headers ?? (await ownHeaders()) };
    const response = await fetch(routeUrl(url, route, query), { ...request, cache: 'no-store' });
    if (!response.ok) throw await failureOf(response);
    return response;
  }

  async function post(route: string, query: Query): Promise<void> {
    await send(route, query, { method: 'POST' });
  }

  const source: HttpSource<Data> = {
    key: url,
    async list({ userId, cursor, limit, signal }) {
      await streamOpening;
      return readPage(await send('', { userId, cursor, limit }, { signal }));
    },
    markAsRead: ({ userId, id }) => post('/read', { userId, id }),
    markAllAsRead: ({ userId }) => post('/read-all', { userId }),
    remove: ({ userId, id }) => post('/remove', { userId, id }),
    subscribe({ userId }, listener) {
      let mayHaveMissed = false;
      let releaseList: () => void;
      streamOpening = new Promise<void>((resolve) => {
        releaseList = resolve;
      });
      const headStart = setTimeout(stopWaiting, STREAM_HEAD_START);

      function stopWaiting(): void {
        mayHaveMissed = true;
        clearTimeout(headStart);
        releaseList();
      }

      return keepStreamOpen({
        async connect(signal) {
          const latest: Headers = await (
            Object(listener.latestSource?.())[readHeaders] ?? ownHeaders
          )();
          latest.set('accept', 'text/event-stream');
          return send('/events', { userId }, { signal, headers: latest });
        },
        onOpen() {
          if (mayHaveMissed) listener({ type: 'resync' });
          stopWaiting();
        },
        onData(data) {
          const event = readEvent<Data>(data);
          if (event) listener(event);
        },
        onClose: stopWaiting,
      });
    },
  };
  return Object.assign(source, { [readHeaders]: ownHeaders });
}
