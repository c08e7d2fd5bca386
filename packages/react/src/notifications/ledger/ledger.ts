import type { Notification, NotificationFilter } from '../contract/source.js';
import type { Page } from '../reading/read-page.js';
import { type Change, type Doubt, greaterDoubt } from './change.js';
import { type Count, changeCount, copyCount, countOf, noteLaterPage } from './count.js';
import { type Journal, replayOf } from './journal.js';
import { remember } from './recent.js';
import { appendRows, changeRows, findRow, type Rows, type RowsOutcome, timeOf } from './rows.js';
import { scopeOf, shows } from './scope.js';

export interface LedgerView {
  notifications: Notification[];
  unreadCount: number;
  unseenCount: number;
}

/** One feed's rows and count. Each method that takes news tells what it has left in doubt. */
export interface Ledger {
  /** What is confirmed, with these changes on top. To undo one, leave it out. */
  view(pending: readonly Change[]): LedgerView;
  find(id: string): Notification | undefined;
  /** Whether the user should be told of this item, which a `created` event has brought. */
  isNews(item: Notification): boolean;
  confirm(change: Change): Doubt;
  /** Replaces the rows and the count. */
  takeList(pages: readonly [Page, ...Page[]], journal: Journal): Doubt;
  /** Call it before asking for a further page, and hand the reply to its result. */
  expectPage(): (page: Page, journal: Journal) => Doubt;
  takeCount(page: Page, journal: Journal): Doubt;
  leaveOutArchived(): void;
}

const REMEMBERED_DEPARTURES = 1000;

const NO_ROWS: Rows = { items: [], horizon: Number.POSITIVE_INFINITY };

function rowsOf({ items, nextCursor }: Page): Rows {
  const last = items.at(-1);
  const horizon = last ? timeOf(last) : NO_ROWS.horizon;
  return { items, horizon: nextCursor ? horizon : Number.NEGATIVE_INFINITY };
}

const isArchiving = (change: Change): boolean =>
  ('item' in change ? change.item : 'patch' in change && Object(change.patch)).archived === true;

export function createLedger(filter: NotificationFilter | undefined): Ledger {
  const scope = scopeOf(filter);
  /** Items that a late or repeated event must not bring back. */
  const departed = new Map<string, 'removed' | 'no longer listed'>();
  let rows: Rows = { items: [], horizon: Number.NEGATIVE_INFINITY };
  let count: Count = countOf({ items: [], unreadCount: 0 }, scope);

  const depart = (id: string, reason: 'removed' | 'no longer listed'): void =>
    remember(departed, id, reason, REMEMBERED_DEPARTURES);

  function wouldBringBack(change: Change): boolean {
    if (change.type === 'patched-all' || change.type === 'removed') return false;
    const reason = departed.get(change.id);
    return reason === 'removed' || (reason !== undefined && change.type === 'created');
  }

  /** Gives the new rows, and moves `moved` in place. */
  function apply(from: Rows, moved: Count | undefined, change: Change): RowsOutcome {
    // Only the server knows whether it is really back.
    if (wouldBringBack(change)) return { rows: from, doubt: 'item' in change ? 'list' : undefined };
    const outcome = changeRows(from, change, scope);
    const row = change.type === 'patched-all' ? undefined : findRow(from, change.id);
    const isOldNews = change.type === 'created' && !row && outcome.rows === from;
    const countDoubt = moved && !isOldNews ? changeCount(moved, change, row, scope) : undefined;
    return { rows: outcome.rows, doubt: greaterDoubt(outcome.doubt, countDoubt) };
  }

  /** Brings a reply up to date with what was confirmed while it was on its way. */
  function catchUp(reply: Rows, moved: Count | undefined, journal: Journal): RowsOutcome {
    const { changes, doubt } = replayOf(journal, reply.items);
    return changes.reduce<RowsOutcome>(
      (before, change) => {
        const after = apply(before.rows, moved, change);
        return { rows: after.rows, doubt: greaterDoubt(before.doubt, after.doubt) };
      },
      { rows: reply, doubt },
    );
  }

  function learnFrom({ items }: Rows, journal: Journal): void {
    if (scope.archived === 'probably left out' && items.some((item) => item.archived === true)) {
      scope.archived = 'listed';
    }
    const justRemoved = new Set(journal.map((change) => change.type === 'removed' && change.id));
    for (const { id } of items) if (!justRemoved.has(id)) departed.delete(id);
  }

  return {
    view(pending) {
      const shown = pending.length > 0 ? copyCount(count) : count;
      const { items } = pending.reduce((from, change) => apply(from, shown, change).rows, rows);
      const notifications = items.filter((item) => shows(scope, item));
      const unseen = shown.unseen ?? notifications.filter((item) => item.seen !== true).length;
      return {
        notifications,
        unreadCount: Math.max(0, shown.unread),
        unseenCount: Math.max(0, unseen),
      };
    },
    find: (id) => findRow(rows, id),
    isNews(item) {
      const oldest = rows.items.at(-1);
      const isOld = timeOf(item) < (oldest ? Math.max(timeOf(oldest), rows.horizon) : rows.horizon);
      return shows(scope, item) && !isOld && !departed.has(item.id) && !findRow(rows, item.id);
    },
    confirm(change) {
      const outcome = apply(rows, count, change);
      rows = outcome.rows;
      if (change.type === 'removed') depart(change.id, 'removed');
      return scope.archived === 'probably left out' && isArchiving(change) ? 'list' : outcome.doubt;
    },
    takeList(pages, journal) {
      const reply = pages.map(rowsOf).reduce(appendRows, NO_ROWS);
      learnFrom(reply, journal);
      count = countOf(pages[0], scope);
      noteLaterPage(count, reply.items);
      const outcome = catchUp(reply, count, journal);
      const listed = new Set(outcome.rows.items.map(({ id }) => id));
      for (const { id } of rows.items) if (!listed.has(id)) depart(id, 'no longer listed');
      rows = outcome.rows;
      return outcome.doubt;
    },
    expectPage() {
      const countBefore = count;
      return (page, journal) => {
        const reply = rowsOf(page);
        learnFrom(reply, journal);
        // Arrivals are in the rows already, and the count has followed the journal by itself.
        const changes = journal.filter((change) => change.type !== 'created');
        const outcome = catchUp(reply, undefined, changes);
        rows = appendRows(rows, outcome.rows);
        if (count === countBefore) noteLaterPage(count, outcome.rows.items);
        return outcome.doubt;
      };
    },
    takeCount(page, journal) {
      count = countOf(page, scope);
      return catchUp(rowsOf(page), count, journal).doubt;
    },
    leaveOutArchived() {
      scope.archived = 'left out';
    },
  };
}
