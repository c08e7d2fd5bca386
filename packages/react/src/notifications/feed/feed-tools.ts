import { refuse } from '@typefit/core';
import type { FeedSource } from '../contract/feed-source.js';
import type { ConnectionState, Notification } from '../contract/source.js';
import type { InboxPatch, NotificationPatch } from '../ledger/change.js';
import { type FeedControls, FOR_PLUGINS, type ForPlugins } from './controls.js';
import { checkedInboxPatch, checkedPatch, inboxPatchOf, patchOf } from './own-changes.js';

/** What a plugin can know of its feed and do to it, beyond the feed's own properties. */
export interface FeedTools {
  readonly connection: ConnectionState;
  readonly unseenCount: number;
  /** The source of the latest render. Like the functions below, it is the same in every render. */
  readonly latestSource: () => FeedSource;
  /** What `changeNotification` calls. */
  readonly change: (id: string, patch: NotificationPatch, save: () => unknown) => Promise<void>;
  /** The same for the whole inbox. */
  readonly changeAll: (patch: InboxPatch, save: () => unknown) => Promise<void>;
  /** Hides archived items even if the source lists them. Call it in an effect. */
  readonly leaveOutArchived: () => void;
}

type FeedFunctions = Omit<FeedTools, 'connection' | 'unseenCount'>;

const functionsByFeed = /* @__PURE__ */ new WeakMap<FeedControls, FeedFunctions>();

function functionsOf({ submit, ...others }: FeedControls): FeedFunctions {
  return {
    ...others,
    change: (id, patch, save) => submit(() => patchOf(id, checkedPatch(id, patch)), save),
    changeAll: (patch, save) => submit(() => inboxPatchOf(checkedInboxPatch(patch)), save),
  };
}

/**
 * What the built-in plugins use of their host, for your own.
 *
 * @example
 * ```ts
 * import { feedToolsOf, type NotificationFeed } from '@typefit/react';
 *
 * const useIsOffline = (host: NotificationFeed) => ({
 *   isOffline: feedToolsOf(host).connection === 'lost',
 * });
 * ```
 */
export function feedToolsOf(host: { readonly notifications: readonly Notification[] }): FeedTools {
  const { controls, ...state }: ForPlugins =
    Object(host)[FOR_PLUGINS] ??
    refuse('The host', 'the whole result of useNotifications', host, 'invalid-plugin');
  const functions = functionsByFeed.get(controls) ?? functionsOf(controls);
  functionsByFeed.set(controls, functions);
  return { ...functions, ...state };
}

/**
 * Shows a patch at once, in every feed of this source and user, and then calls `save`. If that
 * fails, the patch is undone and the host's `error` is set. It never rejects.
 *
 * @example
 * ```ts
 * import { changeNotification, type NotificationFeed } from '@typefit/react';
 *
 * declare function saveTitle(id: string, title: string): Promise<void>;
 *
 * const useRename = (host: NotificationFeed) => ({
 *   rename: (id: string, title: string) =>
 *     changeNotification(host, id, { title }, () => saveTitle(id, title)),
 * });
 * ```
 */
export function changeNotification<Data>(
  host: { readonly notifications: readonly Notification<Data>[] },
  id: string,
  patch: NotificationPatch<NoInfer<Data>>,
  save: () => unknown,
): Promise<void> {
  return feedToolsOf(host).change(id, patch, save);
}
