import type { Notification } from '../source.js';
import { append, applyChange, type Change, catchUp, has, type Tally } from './changes.js';
import type { Page } from './request.js';

/** What the server has confirmed, with the user's pending changes folded on top. */
export interface Ledger<Data> {
  /** A rollback is just a deletion from here. */
  pending: Set<Change<Data>>;
  view(): { notifications: Notification<Data>[]; unreadCount: number };
  isListed(id: string): boolean;
  /** Applies a confirmed change, and tells whether the count is still exact. */
  confirm(change: Change<Data>): boolean;
  /** Adds pages to the list, or replaces it if they start with the first. */
  takePages(pages: Page<Data>[], journal: Change<Data>[], fromStart: boolean): void;
  /** Takes a first page's count, and tells whether it is exact. */
  takeCount(page: Page<Data>, journal: Change<Data>[]): boolean;
}

export function createLedger<Data>(): Ledger<Data> {
  const empty: Tally<Data> = { items: [], unreadCount: 0 };
  const pending = new Set<Change<Data>>();
  // So that the echo of a removal is not taken for news about an item that is not loaded.
  const removed = new Set<string>();
  let listed = empty;
  // The items as the count knows them. A recount can be ahead of the list, which awaits events.
  let counted = empty;

  return {
    pending,
    view: () => ({
      notifications: [...pending].reduce(applyChange, listed).items,
      unreadCount: [...pending].reduce(applyChange, counted).unreadCount,
    }),
    isListed: (id) => has(listed.items, id),
    confirm(change) {
      const isKnown = !('id' in change) || removed.has(change.id) || has(counted.items, change.id);
      if (change.type === 'removed') removed.add(change.id);
      listed = applyChange(listed, change);
      counted = applyChange(counted, change);
      return isKnown && !change.doubtful;
    },
    takePages(pages, journal, fromStart) {
      const { items } = catchUp({ ...empty, items: pages.flatMap((page) => page.items) }, journal);
      listed = append(fromStart ? empty : listed, items);
      counted = append(counted, items);
    },
    takeCount(page, journal) {
      // For an item past this page, nothing shows whether the count came before or after.
      const isUnclear = (change: Change<Data>): boolean =>
        'id' in change && !!page.nextCursor && !has(page.items, change.id);
      for (const change of pending) change.doubtful = isUnclear(change);
      removed.clear();
      counted = append(catchUp(page, journal), listed.items);
      return !journal.some(isUnclear);
    },
  };
}
