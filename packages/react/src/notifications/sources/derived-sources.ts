import { assertKnownProperties, refuse } from '@typefit/core';
import { checkSource } from '../contract/check-source.js';
import type { FeedSource, ListRequest, SourcePage } from '../contract/feed-source.js';
import { FILTER_TYPES } from '../contract/filter.js';
import type { NotificationFilter } from '../contract/source.js';

export interface Preload<Data = unknown> {
  /** Whose page it is. For any other user it is ignored. */
  userId: string | undefined;
  page: SourcePage<Data>;
  /** The key of the source that it came from, such as a tenant. For any other it is ignored. */
  key?: string | undefined;
}

/** What a feed has to know of `filtered` and `preloaded`. */
export interface Derivation {
  /** The source under them, whose subscription and changes all share. */
  origin: object;
  filter?: NotificationFilter;
  preload?: Preload;
}

const DERIVATION = Symbol.for('typefit.derivation');

export const derivationOf = (source: FeedSource): Derivation =>
  Object(source)[DERIVATION] ?? { origin: source };

/** Its own names and those of its class, without what every object inherits. */
function namesOf(holder: object): PropertyKey[] {
  const prototype: object | null = Object.getPrototypeOf(holder);
  const inherited = prototype && Object.getPrototypeOf(prototype) ? namesOf(prototype) : [];
  return [...Reflect.ownKeys(holder), ...inherited].filter((name) => name !== 'constructor');
}

/** A copy of any source, also a class instance, whose methods are still called on the original. */
function derive<Source extends FeedSource>(source: Source, more: Partial<Derivation>): Source {
  const members = namesOf(source).map((name) => {
    const value: unknown = Reflect.get(source, name);
    return [name, typeof value === 'function' ? value.bind(source) : value];
  });
  return { ...Object.fromEntries(members), [DERIVATION]: { ...derivationOf(source), ...more } };
}

/** In one order and without `undefined`, so that equal filters are equal as text. */
function readFilter(filter: NotificationFilter): NotificationFilter {
  const given = Object.entries(FILTER_TYPES).flatMap(([name, type]) => {
    const value: unknown = Reflect.get(filter, name);
    if (value === undefined) return [];
    return typeof value === type
      ? [[name, value]]
      : refuse(`The filter's ${name}`, `a ${type}`, value);
  });
  return Object.fromEntries(given);
}

/**
 * A tab: the same source, listing and counting only what matches. It may be written inline, and it
 * shares the source's subscription and changes.
 *
 * @example
 * ```ts
 * import { filtered, memorySource, useNotifications } from '@typefit/react';
 *
 * const source = memorySource();
 * const useUnread = () => useNotifications({ userId: 'me', source: filtered(source, { read: false }) });
 * ```
 */
export function filtered<Source extends FeedSource>(
  source: Source,
  filter: NotificationFilter,
): Source {
  checkSource(source);
  assertKnownProperties('the filter', filter, Object.keys(FILTER_TYPES));
  const own = readFilter(filter);
  return {
    ...derive(source, { filter: { ...own, ...derivationOf(source).filter } }),
    list: (request: ListRequest) =>
      source.list({ ...request, filter: { ...request.filter, ...own } }),
  };
}

/**
 * The same source with its first page at hand, so that a feed is ready on the server and in its
 * first render. The feed then catches up.
 *
 * @example
 * ```ts
 * import { httpSource, type NotificationPage, preloaded, useNotifications } from '@typefit/react';
 *
 * const source = httpSource({ url: '/api/notifications' });
 * const useInbox = (userId: string, page: NotificationPage) =>
 *   useNotifications({ userId, source: preloaded(source, { userId, page }) });
 * ```
 */
export function preloaded<Source extends FeedSource>(
  source: Source,
  preload: Preload<Awaited<ReturnType<Source['list']>>['items'][number]['data']>,
): Source {
  checkSource(source);
  assertKnownProperties("preloaded's second argument", preload, ['userId', 'page', 'key']);
  const { key = source.key } = preload;
  return derive(source, key === source.key ? { preload } : {});
}
