import type { FeedSource } from '../contract/feed-source.js';
import { handOver, inboxOf } from '../inbox/inbox-of.js';
import type { SharedInbox } from '../inbox/shared-inbox.js';
import type { FeedOptions } from './types.js';

/** One hook's tie to one user's inbox. It outlasts a change of filter, which makes a new feed. */
export interface Session {
  /** Those of the latest render. */
  options(): FeedOptions;
  configure(options: FeedOptions): void;
  /** `undefined` while signed out. */
  inbox(): SharedInbox | undefined;
  /** Keeps the subscription open, until the returned function is called. */
  hold(): (() => void) | undefined;
  /** The preloaded pages that its hook has shown. They would be out of date, or another key's. */
  readonly shownPages: WeakSet<object>;
  /** Where a failed change is reported: to the feed that shows by then. */
  onFailure?: (error: Error) => void;
}

export function createSession(first: FeedOptions, shownPages = new WeakSet<object>()): Session {
  const { userId } = first;
  let latest = first;
  let inbox: SharedInbox | undefined;
  const latestSource = (): FeedSource => latest.source;

  const session: Session = {
    shownPages,
    options: () => latest,
    configure(options) {
      handOver(latest.source, options.source);
      latest = options;
    },
    inbox() {
      if (userId !== undefined) inbox ??= inboxOf(latest.source, userId);
      return inbox;
    },
    hold: () => session.inbox()?.connection.hold(latestSource),
  };
  return session;
}
