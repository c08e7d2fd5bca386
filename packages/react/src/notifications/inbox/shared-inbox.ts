import type { Notification } from '../contract/source.js';
import { applyTo, type Change, changeOf, touches } from '../ledger/change.js';
import { remember } from '../ledger/recent.js';
import { type KnownEvent, readEvent } from '../reading/read-event.js';
import { toError } from '../reading/to-error.js';
import { type Connection, createConnection } from './connection.js';
import {
  followConfirmed,
  mustFollow,
  noteEvent,
  type OwnChange,
  type Pending,
  turnAfter,
} from './pending-changes.js';

/** What an inbox needs of each feed that shows it. */
export interface Viewer {
  find(id: string): Notification | undefined;
  confirm(change: Change): void;
  /** Events were missed. */
  resync(): void;
  /** The list may be wrong. */
  doubt(): void;
  reportMalformed(error: Error): void;
  onConnection(): void;
  redraw(): void;
}

/** What all the feeds of one source and user have in common: a subscription, and pending changes. */
export interface SharedInbox {
  readonly connection: Connection;
  pending(): OwnChange[];
  watch(viewer: Viewer): () => void;
  /** Shows a change in every feed, and saves it. If that fails, it is undone and this rejects. */
  submit(change: OwnChange, save: () => unknown): Promise<void>;
}

const REMEMBERED_ITEMS = 100;
const REMEMBERED_ARRIVALS = 1000;

export function createSharedInbox(userId: string): SharedInbox {
  const viewers = new Set<Viewer>();
  const queue = new Set<Pending>();
  /** An item that a change took out of every list can still be put back at once, by an undo. */
  const recentlyChanged = new Map<string, Notification | undefined>();

  const announced = new Map<string, true>();

  const tell = (action: (viewer: Viewer) => void): void => {
    for (const viewer of [...viewers]) action(viewer);
  };

  function find(id: string): Notification | undefined {
    for (const viewer of viewers) {
      const item = viewer.find(id);
      if (item) return item;
    }
    return recentlyChanged.get(id);
  }

  function confirm(change: Change): void {
    for (const pending of queue) followConfirmed(pending, change);
    for (const [id, item] of recentlyChanged) {
      if (touches(change, id)) recentlyChanged.set(id, applyTo(item, change));
    }
    tell((viewer) => viewer.confirm(change));
  }

  function receive(event: KnownEvent): void {
    if (event.type === 'resync') {
      for (const pending of queue) pending.isCrossed ||= pending.isSent;
      tell((viewer) => viewer.resync());
      return;
    }
    if (event.type === 'created') {
      const { id } = event.item;
      // A repeat says nothing new. But if the item has gone, its id may be in use again.
      if (announced.has(id)) {
        tell((viewer) => viewer.find(id) ?? viewer.doubt());
        return;
      }
      remember(announced, id, true, REMEMBERED_ARRIVALS);
    }
    const change = changeOf(event);
    for (const pending of queue) {
      noteEvent(pending, change);
      const own = pending.change;
      if (change.type === 'patched-all') continue;
      if (change.type !== 'created') {
        if ('id' in own && own.id === change.id) change.lastKnown = own.lastKnown;
      } else if (own.type === 'patched-all' && !find(change.id)) {
        own.spared.add(change.id);
      }
    }
    confirm(change);
  }

  function onEvent(given: unknown): void {
    let event: KnownEvent | undefined;
    try {
      event = readEvent(given);
    } catch (cause) {
      tell((viewer) => viewer.reportMalformed(toError(cause)));
      tell((viewer) => viewer.doubt());
    }
    if (event) receive(event);
  }

  async function submit(change: OwnChange, save: () => unknown): Promise<void> {
    if (change.type !== 'patched-all') {
      change.lastKnown = find(change.id);
      remember(recentlyChanged, change.id, change.lastKnown, REMEMBERED_ITEMS);
    }
    const earlier = [...queue].filter((other) => mustFollow(change, other.change));
    let markAnswered = (): void => undefined;
    const answered = new Promise<void>((resolve) => {
      markAnswered = resolve;
    });
    const pending: Pending = { change, answered, isSent: false, isEchoed: false, isCrossed: false };
    queue.add(pending);
    tell((viewer) => viewer.redraw());

    try {
      // With nothing to wait for it is sent at once, since a click on a link is about to end the page.
      if (earlier.length > 0) await turnAfter(earlier);
      pending.isSent = true;
      await save();
      queue.delete(pending);
      if (!pending.isEchoed) confirm(change);
      if (pending.isCrossed) tell((viewer) => viewer.doubt());
    } finally {
      queue.delete(pending);
      markAnswered();
      tell((viewer) => viewer.redraw());
    }
  }

  return {
    connection: createConnection(userId, {
      onEvent,
      onState: () => tell((viewer) => viewer.onConnection()),
    }),
    pending: () => Array.from(queue, ({ change }) => change),
    watch(viewer) {
      viewers.add(viewer);
      return () => {
        viewers.delete(viewer);
        if (viewers.size > 0) return;
        recentlyChanged.clear();
        announced.clear();
      };
    },
    submit,
  };
}
