import type { Notification } from '../contract/source.js';
import { LEFT_OUT, type Page } from '../reading/read-page.js';
import {
  applyTo,
  type Change,
  type Doubt,
  haveSameState,
  type InboxChange,
  patched,
} from './change.js';
import { type Scope, shows } from './scope.js';

/** An item as the count has it, which may be ahead of its row or behind it. */
interface Counted {
  item: Notification | undefined;
  /**
   * How that is known. Only the first page was read at the same moment as the count. An item that
   * is unread on a later page was unread then too, unless an `updated` event is still to come.
   */
  from: 'first page' | 'arrival' | 'later page' | 'guess';
}

/** The server's totals, moved by each change since. */
export interface Count {
  unread: number;
  unseen: number | undefined;
  readonly counted: Map<string, Counted>;
  /** Whether the first page was the only one, so that any other item counted for nothing. */
  readonly isComplete: boolean;
  hasArrivals: boolean;
}

function add(count: Count, item: Notification | undefined, sign: 1 | -1, scope: Scope): void {
  if (!item || !shows(scope, item)) return;
  if (!item.read) count.unread += sign;
  if (item.seen !== true && count.unseen !== undefined) count.unseen += sign;
}

export function countOf(page: Page, scope: Scope): Count {
  const count: Count = {
    unread: page.unreadCount,
    unseen: page.unseenCount,
    counted: new Map(page.items.map((item) => [item.id, { item, from: 'first page' }])),
    isComplete: !page.nextCursor && !page[LEFT_OUT],
    hasArrivals: false,
  };
  // A source that lists what the feed does not show has counted it as well.
  for (const item of page.items) {
    if (!shows(scope, item)) add(count, item, -1, { ...scope, archived: 'listed' });
  }
  return count;
}

export const copyCount = (count: Count): Count => ({ ...count, counted: new Map(count.counted) });

/** For a page that was asked for after the count had come. */
export function noteLaterPage(count: Count, items: readonly Notification[]): void {
  for (const item of items) {
    if (!item.read && !count.counted.has(item.id)) {
      count.counted.set(item.id, { item, from: 'later page' });
    }
  }
}

function countAll(count: Count, { patch, spared }: InboxChange, scope: Scope): Doubt {
  const left: Count = { ...count, unread: 0, unseen: count.unseen === undefined ? undefined : 0 };
  for (const [id, entry] of count.counted) {
    const item = spared.has(id) ? entry.item : entry.item && patched(entry.item, patch);
    count.counted.set(id, { ...entry, item });
    add(left, item, 1, scope);
  }
  if ('read' in patch) count.unread = left.unread;
  if ('seen' in patch || scope.filter?.read === false) count.unseen = left.unseen;
  const isExact = [...spared].every((id) => isSure(count.counted.get(id)));
  return isExact ? undefined : 'count';
}

const isSure = (entry: Counted | undefined): boolean =>
  entry?.from === 'first page' || entry?.from === 'arrival';

function countArrival(count: Count, item: Notification, scope: Scope): Doubt {
  const entry = count.counted.get(item.id);
  if (!entry) {
    count.counted.set(item.id, { item, from: 'arrival' });
    count.hasArrivals = true;
    add(count, item, 1, scope);
    return undefined;
  }
  // A page that overtook this arrival has also counted the earlier ones, which were added again.
  if (entry.from === 'first page' && count.hasArrivals) return 'list';
  return entry.item && haveSameState(entry.item, item) ? undefined : 'count';
}

const canOnlyLower = (change: Change): boolean =>
  change.type === 'removed' ||
  (change.type === 'patched' &&
    Object.keys(change.patch).length === 1 &&
    change.patch.read === true);

/** Moves the count in place. `row` is the item as the list had it before the change. */
export function changeCount(
  count: Count,
  change: Change,
  row: Notification | undefined,
  scope: Scope,
): Doubt {
  if (change.type === 'patched-all') return countAll(count, change, scope);
  if (change.type === 'created') {
    return row && !count.counted.has(row.id) ? undefined : countArrival(count, change.item, scope);
  }

  const known = count.counted.get(change.id);
  const before = known ? known.item : (row ?? change.lastKnown);
  const after = applyTo(before, change);
  const from = known?.from ?? (count.isComplete ? 'first page' : 'guess');
  count.counted.set(change.id, { item: after, from });
  if (known || !count.isComplete) add(count, before, -1, scope);
  if (before || from !== 'guess') add(count, after, 1, scope);
  return from === 'guess' || (from === 'later page' && !canOnlyLower(change)) ? 'count' : undefined;
}
