import { onPageEvents } from '../browser/page-events.js';
import {
  applyTo,
  type Change,
  type InboxChange,
  type ItemChange,
  type NotificationPatch,
  touches,
} from '../ledger/change.js';

export type OwnChange = ItemChange | InboxChange;

/** A change that shows already, and that the server has not answered yet. */
export interface Pending {
  readonly change: OwnChange;
  /** Ends once the server has answered, either way. */
  readonly answered: Promise<void>;
  isSent: boolean;
  /** An event has said the same, so the rows have it, in the server's own order. */
  isEchoed: boolean;
  /** An event has said otherwise, or events were missed, so the order is not known. */
  isCrossed: boolean;
}

const isSameValue = (one: unknown, other: unknown): boolean =>
  one === other || (typeof one === 'object' && JSON.stringify(one) === JSON.stringify(other));

/** How a patch stands with the values that something else has set. */
function compare(patch: NotificationPatch, values: object): 'same' | 'different' | 'unrelated' {
  const shared = Object.entries(patch).filter(([field]) => field in values);
  if (shared.some(([field, value]) => !isSameValue(value, Reflect.get(values, field))))
    return 'different';
  return shared.length === Object.keys(patch).length ? 'same' : 'unrelated';
}

function compareToEvent(own: OwnChange, event: Change): ReturnType<typeof compare> {
  if (own.type === 'patched-all') {
    return event.type === 'patched-all' ? compare(own.patch, event.patch) : 'unrelated';
  }
  if (event.type === 'created' || !touches(event, own.id)) return 'unrelated';
  if (event.type === 'removed') return 'same';
  if (own.type === 'removed') return 'unrelated';
  return compare(
    own.patch,
    event.type === 'updated' ? { seen: false, archived: false, ...event.item } : event.patch,
  );
}

/** Notes whether an event is the echo of a change that is on its way, or has crossed it. */
export function noteEvent(pending: Pending, event: Change): void {
  const verdict = pending.isSent ? compareToEvent(pending.change, event) : 'unrelated';
  if (verdict === 'same') pending.isEchoed = true;
  if (verdict === 'different') pending.isCrossed = true;
}

/** Keeps the item that a pending change carries as the server has it. */
export function followConfirmed({ change }: Pending, confirmed: Change): void {
  if (change.type !== 'patched-all' && touches(confirmed, change.id)) {
    change.lastKnown = applyTo(change.lastKnown, confirmed);
  }
}

/** Whether the server could end up otherwise if these two overtook each other. */
export function mustFollow(later: OwnChange, earlier: OwnChange): boolean {
  if (later.type !== 'patched-all' && earlier.type !== 'patched-all')
    return later.id === earlier.id;
  return (
    'patch' in later && 'patch' in earlier && compare(later.patch, earlier.patch) === 'different'
  );
}

/** Resolves once these are answered, or the page is about to go and would take the change along. */
export function turnAfter(earlier: readonly Pending[]): Promise<void> {
  return new Promise((resolve) => {
    const stopListening = onPageEvents(['pagehide'], go);
    function go(): void {
      stopListening();
      resolve();
    }
    void Promise.all(earlier.map(({ answered }) => answered)).then(go);
  });
}
