import type { FeedSource } from '../contract/feed-source.js';
import { derivationOf } from '../sources/derived-sources.js';
import { createSharedInbox, type SharedInbox } from './shared-inbox.js';

// Only effects and event handlers come here, so a server's render leaves nothing behind.
const inboxesBySource = new WeakMap<object, Map<string, SharedInbox>>();

function inboxesOf(source: FeedSource): Map<string, SharedInbox> {
  const { origin } = derivationOf(source);
  const inboxes = inboxesBySource.get(origin) ?? new Map<string, SharedInbox>();
  inboxesBySource.set(origin, inboxes);
  return inboxes;
}

/** The one inbox of this user, for this source object and all that are derived from it. */
export function inboxOf(source: FeedSource, userId: string): SharedInbox {
  const inboxes = inboxesOf(source);
  const name = JSON.stringify([source.key, userId]);
  const inbox = inboxes.get(name) ?? createSharedInbox(userId);
  inboxes.set(name, inbox);
  return inbox;
}

/** A source that was made anew under one key, as for a new token, still leads to the same inbox. */
export function handOver(from: FeedSource, to: FeedSource): void {
  const { origin } = derivationOf(to);
  if (to.key !== undefined && !inboxesBySource.has(origin))
    inboxesBySource.set(origin, inboxesOf(from));
}
