import { callListeners } from '../../listeners/call-listener.js';
import { onPageReturn } from '../browser/page-events.js';
import type { FeedSource } from '../contract/feed-source.js';
import type { Notification } from '../contract/source.js';
import type { SharedInbox, Viewer } from '../inbox/shared-inbox.js';
import type { Change } from '../ledger/change.js';
import { createLedger } from '../ledger/ledger.js';
import { LEFT_OUT, type Page, readPage } from '../reading/read-page.js';
import { toError } from '../reading/to-error.js';
import { derivationOf } from '../sources/derived-sources.js';
import { type FeedControls, FOR_PLUGINS } from './controls.js';
import { createFeedErrors } from './feed-errors.js';
import { createLoader } from './loader.js';
import { inboxPatchOf, patchOf, removalOf } from './own-changes.js';
import type { Session } from './session.js';
import { keepUnchanged, type Snapshot } from './snapshot.js';
import { createSubmitter } from './submitter.js';
import type { FeedOptions, Paging } from './types.js';

/** One list of one user's notifications, as a plain store. */
export interface FeedStore {
  /** A new object after each change, and the same one otherwise. */
  get(): Snapshot;
  /** What a server renders. */
  getFirst(): Snapshot;
  subscribe(listener: () => void): () => void;
  /** Loads and listens, until the returned function is called. */
  start(): (() => void) | undefined;
}

export const DEFAULT_PAGE_SIZE = 20;
const EMPTY_PAGE: Page = { items: [], unreadCount: 0 };

const NO_MORE_PAGES: Paging = {
  hasMore: false,
  isLoading: false,
  error: undefined,
  loadMore: () => Promise.resolve(),
};

const listenTo =
  <Listener>(listeners: Set<Listener>) =>
  (listener: Listener): (() => void) => {
    listeners.add(listener);
    return () => listeners.delete(listener);
  };

export function createFeed(session: Session, first: FeedOptions): FeedStore {
  const { filter, preload } = derivationOf(first.source);
  // It is only sent while there is an inbox, and so a user.
  const userId = first.userId ?? '';
  const ledger = createLedger(filter);
  const errors = createFeedErrors();
  const watchers = new Set<() => void>();
  const greeters = new Set<(item: Notification) => void>();
  /** Set while the feed is running. */
  let inbox: SharedInbox | undefined;
  const latestSource = (): FeedSource => session.options().source;

  function accept(reply: unknown, isFirst: boolean): Page {
    const page = readPage(reply, isFirst);
    page[LEFT_OUT]?.forEach(errors.reportMalformed);
    return page;
  }

  function firstPage(): Page | undefined {
    if (first.userId === undefined) return EMPTY_PAGE;
    if (preload?.userId !== userId || session.shownPages.has(preload.page)) return undefined;
    try {
      return accept(preload.page, true);
    } catch (cause) {
      return void errors.report(toError(cause));
    }
  }

  /** What stands above the old list is new to the user, so a pending mark-all spares it. */
  function spareNewcomers(pages: readonly Page[]): void {
    const ids = pages.flatMap(({ items }) => items.map(({ id }) => id));
    for (const change of inbox?.pending() ?? []) {
      if (change.type !== 'patched-all') continue;
      const firstOld = ids.findIndex(ledger.find);
      for (const id of ids.slice(0, Math.max(0, firstOld))) change.spared.add(id);
    }
  }

  const loader = createLoader(
    {
      ledger,
      async fetchPage(cursor, signal) {
        if (signal.aborted) throw signal.reason;
        const { source, pageSize: limit = DEFAULT_PAGE_SIZE } = session.options();
        return accept(
          await source.list({ userId, limit, signal, ...(cursor && { cursor }) }),
          !cursor,
        );
      },
      beforeList: spareNewcomers,
      onFailure: errors.reportLoad,
      onChange: publish,
    },
    firstPage(),
  );

  const submit = createSubmitter(session, errors, reportFailure);

  function reportFailure(error: Error): void {
    errors.report(error);
    publish();
  }

  const controls: FeedControls = {
    latestSource,
    submit,
    leaveOutArchived() {
      ledger.leaveOutArchived();
      publish();
    },
  };

  const methods = {
    markAsRead: (id: string) =>
      submit(
        () => patchOf(id, { read: true }),
        () => latestSource().markAsRead({ userId, id }),
      ),
    markAllAsRead: () =>
      submit(
        () => inboxPatchOf({ read: true }),
        () => latestSource().markAllAsRead({ userId }),
      ),
    remove: (id: string) =>
      submit(
        () => removalOf(id),
        () => latestSource().remove({ userId, id }),
      ),
    refresh() {
      errors.clear();
      return loader.refresh();
    },
    onArrival: listenTo(greeters),
  };

  /** Whether it would hide every further page, so that endless scrolling would fetch them all. */
  const hidesTheRest = (change: Change): boolean =>
    change.type === 'patched-all' && 'read' in change.patch && filter?.read === false;

  function takeSnapshot(): Snapshot {
    const pending = inbox?.pending() ?? [];
    const { notifications, unreadCount, unseenCount } = ledger.view(pending);
    const status = loader.status();
    const error =
      errors.latest(loader.failure()) ?? (status === 'error' ? loader.failure() : undefined);
    const willConnect = first.userId !== undefined && first.source.subscribe;
    const connection = inbox?.connection.state() ?? (willConnect ? 'connecting' : 'live');
    const state = { notifications, unreadCount, status, error };
    return {
      ...state,
      ...methods,
      paging: pending.some(hidesTheRest) ? NO_MORE_PAGES : loader.paging(),
      [FOR_PLUGINS]: { controls, connection, unseenCount },
    };
  }

  const firstSnapshot = takeSnapshot();
  let snapshot = firstSnapshot;

  function publish(): void {
    const before = snapshot;
    snapshot = keepUnchanged(before, takeSnapshot());
    if (snapshot !== before) for (const watcher of watchers) watcher();
  }

  const viewer: Viewer = {
    find: ledger.find,
    confirm(change) {
      const arrival = change.type === 'created' && ledger.isNews(change.item) && change.item;
      loader.note(change);
      loader.settle(ledger.confirm(change));
      publish();
      if (arrival) callListeners(greeters, arrival);
    },
    resync() {
      errors.clear();
      loader.resync();
      publish();
    },
    doubt: () => loader.settle('list'),
    reportMalformed(error) {
      errors.reportMalformed(error);
      publish();
    },
    onConnection() {
      if (inbox?.connection.state() === 'live') loader.retryNow();
      publish();
    },
    redraw: publish,
  };

  return {
    get: () => snapshot,
    getFirst: () => firstSnapshot,
    subscribe: listenTo(watchers),
    start() {
      inbox = session.inbox();
      if (!inbox) return undefined;
      session.onFailure = reportFailure;
      if (preload?.userId === userId) session.shownPages.add(Object(preload.page));
      const stops = [
        inbox.watch(viewer),
        session.hold(),
        loader.start(),
        onPageReturn(loader.retryNow),
      ];
      publish();
      return () => {
        inbox = undefined;
        for (const stop of stops) stop?.();
      };
    },
  };
}
