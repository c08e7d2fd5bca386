import type { Notification } from '../source.js';
import { append, applyChange, type Change, catchUp, has, type Tally } from './changes.js';
import type { Page } from './request.js';

/**
 * What the server has confirmed, with the user's pending changes folded on top. Replies and events
 * travel apart, so either can overtake the other; where that leaves the count in doubt, it says so.
 */
export interface Ledger<Data> {
  /** A rollback is just a deletion from here. */
  pending: Set<Change<Data>>;
  view(): { notifications: Notification<Data>[]; unreadCount: number };
  find(id: string): Notification<Data> | undefined;
  /** Whether this item is read now, but was unread on the page that came with the count. */
  wasUnread(id: string): boolean;
  /** Applies a confirmed change, and tells whether the count is still exact. */
  confirm(change: Change<Data>): boolean;
  /** Adds pages to the list, or replaces it if they start with the first. */
  takePages(pages: Page<Data>[], journal: Change<Data>[], fromStart: boolean): void;
  /** Takes a first page's count, and tells whether it is exact. */
  takeCount(page: Page<Data>, journal: Change<Data>[]): boolean;
}

/** The items whose state decides what a change does to the count. */
const idsOf = (change: Change<unknown>): string[] =>
  'id' in change ? [change.id] : (change.later ?? []);

export function createLedger<Data>(): Ledger<Data> {
  const pending = new Set<Change<Data>>();
  let tally: Tally<Data> = { items: [], unreadCount: 0 };
  /** The first page that came with the count. */
  let counted = tally.items;
  /** The ids whose state the count is known to share with the list. They outlast a removal. */
  let inStep = new Set<string>();
  /** How many counts were taken for this list. */
  let counts = 0;

  const find = (id: string): Notification<Data> | undefined =>
    tally.items.find((item) => item.id === id);

  return {
    pending,
    view() {
      const { items, unreadCount } = [...pending].reduce(applyChange, tally);
      return { notifications: items, unreadCount };
    },
    find,
    wasUnread: (id) => counted.some((item) => item.id === id && !item.read && find(id)?.read),
    confirm(change) {
      tally = applyChange(tally, change);
      if (change.type !== 'created') return idsOf(change).every((id) => inStep.has(id));
      inStep.add(change.item.id);
      return !has(counted, change.item.id);
    },
    takePages(pages, journal, fromStart) {
      const { items } = catchUp({ ...tally, items: pages.flatMap((page) => page.items) }, journal);
      // What stands above the old list is new to the user, so a pending mark-all skips it.
      const firstOld = items.findIndex(({ id }) => find(id));
      if (fromStart) counts = 0;
      items.forEach(({ id, read }, index) => {
        if (index < firstOld) for (const change of pending) change.later?.push(id);
        // An unread item was unread in an earlier count too. A recount may be the later of the two.
        if (!read && counts < 2) inStep.add(id);
      });
      tally = append(fromStart ? { ...tally, items: [] } : tally, items);
    },
    takeCount(page, journal) {
      const { items, unreadCount } = catchUp(page, journal);
      inStep = new Set(items.flatMap(({ id, read }) => (find(id)?.read === read ? id : [])));
      counted = page.items;
      counts++;
      tally = { ...tally, unreadCount };
      // For an item past this page, nothing shows whether the count came before its change.
      return !page.nextCursor || journal.flatMap(idsOf).every((id) => has(counted, id));
    },
  };
}
