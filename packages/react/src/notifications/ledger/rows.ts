import type { Notification } from '../contract/source.js';
import {
  applyTo,
  type Change,
  type Doubt,
  haveSameState,
  type InboxChange,
  patched,
} from './change.js';
import { mayBringIn, type Scope, shows } from './scope.js';

/** The items that the server has confirmed. */
export interface Rows {
  /** Newest first. One that has left the feed's scope stays, so that it can return to its place. */
  readonly items: readonly Notification[];
  /** The time of the oldest item that paging has reached; `-Infinity` after the last page. */
  readonly horizon: number;
}

export interface RowsOutcome {
  rows: Rows;
  doubt?: Doubt;
}

export const timeOf = (item: Notification): number => Date.parse(item.createdAt);

export const findRow = (rows: Rows, id: string): Notification | undefined =>
  rows.items.find((item) => item.id === id);

/** Adds the items that are not there yet. */
export function appendRows(rows: Rows, more: Rows): Rows {
  const byId = new Map<string, Notification>();
  for (const item of [...rows.items, ...more.items]) byId.set(item.id, byId.get(item.id) ?? item);
  return { items: [...byId.values()], horizon: Math.min(rows.horizon, more.horizon) };
}

/** Puts an item in by its time, unless it belongs to a page that is not loaded. */
function place(rows: Rows, item: Notification): Rows {
  const time = timeOf(item);
  if (time < rows.horizon) return rows;
  const older = rows.items.findIndex((other) => timeOf(other) <= time);
  const items = [...rows.items];
  items.splice(older < 0 ? items.length : older, 0, item);
  return { ...rows, items };
}

function changeAll(rows: Rows, { patch, spared }: InboxChange, scope: Scope): RowsOutcome {
  const items = rows.items.map((item) => (spared.has(item.id) ? item : patched(item, patch)));
  // Servers differ on whether "all" reaches into the archive.
  const isInDoubt = mayBringIn(scope, patch) || scope.filter?.archived;
  return { rows: { ...rows, items }, doubt: isInDoubt ? 'list' : undefined };
}

function changeKnown(rows: Rows, before: Notification, change: Change): RowsOutcome {
  // Either a repeat, or a page overtook it and an earlier read-all has wrongly caught the item since.
  if (change.type === 'created') {
    return { rows, doubt: haveSameState(before, change.item) ? undefined : 'list' };
  }
  const after = applyTo(before, change);
  if (after === before) return { rows };
  const items = rows.items.flatMap((item) => (item === before ? (after ?? []) : item));
  const mayHaveMoved = after && after.createdAt !== before.createdAt;
  return { rows: { ...rows, items }, doubt: mayHaveMoved ? 'list' : undefined };
}

function changeUnknown(
  rows: Rows,
  change: Exclude<Change, InboxChange>,
  scope: Scope,
): RowsOutcome {
  // Only at the top is an item's place sure: further down, the server's order may not be by time.
  if (change.type === 'created') {
    const next = place(rows, change.item);
    return { rows: next, doubt: next.items[0] === change.item ? undefined : 'list' };
  }
  const item = applyTo(change.lastKnown, change);
  if (!item) {
    const mayJoin = change.type === 'patched' && mayBringIn(scope, change.patch);
    return { rows, doubt: mayJoin ? 'list' : undefined };
  }
  // One that was in scope before, and yet is not loaded, lies on a further page.
  const { lastKnown } = change;
  const isFurther = lastKnown && shows(scope, lastKnown) && timeOf(item) <= rows.horizon;
  const next = shows(scope, item) && !isFurther ? place(rows, item) : rows;
  return { rows: next, doubt: next === rows ? undefined : 'list' };
}

export function changeRows(rows: Rows, change: Change, scope: Scope): RowsOutcome {
  if (change.type === 'patched-all') return changeAll(rows, change, scope);
  const known = findRow(rows, change.id);
  return known ? changeKnown(rows, known, change) : changeUnknown(rows, change, scope);
}
