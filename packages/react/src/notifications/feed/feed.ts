import { refuse } from '@typefit/core';
import type { Notification, NotificationListener } from '../source.js';
import type { Change } from './changes.js';
import { createLedger } from './ledger.js';
import { type Request, readPages } from './request.js';
import type { NotificationFeed, NotificationsOptions, Paging } from './types.js';

/** One user's feed from one source, as a plain store. */
export interface FeedStore<Data> {
  /** A new object after each change, and the same one otherwise. */
  get(): NotificationFeed<Data>;
  subscribe(listener: () => void): () => void;
  /** Gives the store the latest render's source and page size. */
  configure(options: NotificationsOptions<Data>): void;
  /** Loads and listens, until the returned function is called. */
  start(): () => void;
}

/** At most one request is in flight for each. */
type Slot = 'list' | 'count';

const toError = (cause: unknown): Error =>
  cause instanceof Error ? cause : new Error(Object(cause).message ?? cause, { cause });

const listenTo =
  <Listener>(listeners: Set<Listener>) =>
  (listener: Listener): (() => void) => {
    listeners.add(listener);
    return () => listeners.delete(listener);
  };

export function createFeed<Data>(firstOptions: NotificationsOptions<Data>): FeedStore<Data> {
  const { userId } = firstOptions;
  const ledger = createLedger<Data>();
  const watchers = new Set<() => void>();
  const greeters = new Set<(item: Notification<Data>) => void>();
  const requests = new Map<Slot, Request<Data>>();
  let options = firstOptions;
  let isRunning = false;
  let pagesLoaded = 0;
  let cursor: string | undefined;

  let feed: NotificationFeed<Data> = {
    ...ledger.view(),
    status: 'loading',
    error: undefined,
    markAsRead: (id) =>
      commit({ type: 'read', id }, () => options.source.markAsRead({ userId, id })),
    markAllAsRead: () =>
      commit({ type: 'read-all', later: [] }, () => options.source.markAllAsRead({ userId })),
    remove: (id) => commit({ type: 'removed', id }, () => options.source.remove({ userId, id })),
    refresh,
    onArrival: listenTo(greeters),
    paging: paging(),
  };

  function paging(isLoading = false, error?: Error): Paging {
    return { hasMore: !!cursor, isLoading, error, loadMore };
  }

  function publish(changes?: Partial<NotificationFeed<Data>>): void {
    feed = { ...feed, ...changes, ...ledger.view() };
    for (const watcher of watchers) watcher();
  }

  function drop(slot: Slot): void {
    requests.get(slot)?.[0].abort();
    requests.delete(slot);
  }

  /** Sends a request in place of the one in its slot, whose reply is then dropped. */
  async function send(
    slot: Slot,
    depth: number,
    onFailure: (error: Error) => Partial<NotificationFeed<Data>>,
    from?: string,
  ): Promise<void> {
    if (!isRunning) return;
    const request: Request<Data> = [new AbortController(), []];
    const [{ signal }, journal] = request;
    const settle = (): boolean => !signal.aborted && requests.delete(slot);
    drop(slot);
    requests.set(slot, request);

    await readPages(options, signal, depth, from).then(
      (pages) => {
        if (!settle()) return;
        if (slot === 'list') {
          ledger.takePages(pages, journal, !from);
          pagesLoaded = (from ? pagesLoaded : 0) + pages.length;
          cursor = pages.at(-1)?.nextCursor;
          feed = { ...feed, status: 'ready', paging: paging() };
        }
        if (!from) {
          // A count that is still on its way may be older than this one.
          drop('count');
          if (!ledger.takeCount(pages[0], journal)) recount();
        }
        publish();
      },
      (cause) => settle() && publish(onFailure(toError(cause))),
    );
  }

  function refresh(): Promise<void> {
    publish({ status: pagesLoaded ? 'ready' : 'loading', error: undefined, paging: paging() });
    return send('list', pagesLoaded, (error) => ({
      status: pagesLoaded ? 'ready' : 'error',
      error,
      paging: paging(),
    }));
  }

  async function loadMore(): Promise<void> {
    if (!cursor || requests.has('list')) return;
    publish({ paging: paging(true) });
    await send('list', 1, (error) => ({ paging: paging(false, error) }), cursor);
  }

  function recount(): void {
    // A first page that is already on its way checks its journal, and recounts if it must.
    if (pagesLoaded && !requests.has('count')) void send('count', 1, (error) => ({ error }));
  }

  function confirm(change: Change<Data>): void {
    for (const [, journal] of requests.values()) journal.push(change);
    if (!ledger.confirm(change)) recount();
    publish();
  }

  async function commit(change: Change<Data>, save: () => Promise<void>): Promise<void> {
    try {
      if ('id' in change && typeof change.id !== 'string') refuse('id', 'a string', change.id);
      ledger.pending.add(change);
      publish({ error: undefined });
      await save();
      ledger.pending.delete(change);
      confirm(change);
    } catch (cause) {
      ledger.pending.delete(change);
      publish({ error: toError(cause) });
    }
  }

  function arrive(item: Notification<Data>): void {
    const unsettled = [...requests.values()].flatMap(([, journal]) => journal);
    for (const change of [...ledger.pending, ...unsettled]) change.later?.push(item.id);
    if (!ledger.find(item.id)) {
      confirm({ type: 'created', item });
      for (const greeter of greeters) greeter(item);
    } else if (ledger.wasUnread(item.id)) {
      // A page brought it ahead of its event, and an earlier read-all may have caught it since.
      void refresh();
    }
  }

  const listener: NotificationListener<Data> = (event) => {
    if (!isRunning) return;
    if (event.type === 'resync') void refresh();
    else if (event.type === 'created') arrive(event.item);
    else confirm({ ...event, later: [] });
  };
  listener.latestSource = () => options.source;

  return {
    get: () => feed,
    subscribe: listenTo(watchers),
    configure(latest) {
      options = latest;
    },
    start() {
      isRunning = true;
      const unsubscribe = options.source.subscribe?.({ userId }, listener);
      void refresh();
      return () => {
        isRunning = false;
        drop('list');
        drop('count');
        unsubscribe?.();
      };
    },
  };
}
