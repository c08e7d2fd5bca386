import type { FeedSource } from '../contract/feed-source.js';
import type { ConnectionState } from '../contract/source.js';
import type { Submit } from './submitter.js';

/** What `feedToolsOf` makes its functions of. It is the same object throughout a feed's life. */
export interface FeedControls {
  readonly latestSource: () => FeedSource;
  readonly submit: Submit;
  readonly leaveOutArchived: () => void;
}

/** What a feed holds for its plugins, beyond its own properties. */
export interface ForPlugins {
  readonly controls: FeedControls;
  readonly connection: ConnectionState;
  readonly unseenCount: number;
}

// A symbol, since a user's plugin may already add any ordinary name.
export const FOR_PLUGINS = Symbol.for('typefit.forPlugins');
