import {
  type CallCheck,
  type CallShape,
  type PluginList,
  type PluginOptions,
  type PluginResult,
  type PresetCheck,
  type Refusing,
  refuse,
} from '@typefit/core';
import { useEffect, useInsertionEffect, useMemo, useState, useSyncExternalStore } from 'react';
import { useIsHydrated } from '../hydration/use-is-hydrated.js';
import { createPluginHook } from '../plugin-hook/create-plugin-hook.js';
import type { SourceActions } from './contract/source.js';
import { createFeed, DEFAULT_PAGE_SIZE } from './feed/feed.js';
import { createSession } from './feed/session.js';
import type { FeedOptions, NotificationFeed } from './feed/types.js';
import { derivationOf } from './sources/derived-sources.js';

/** Like `CallShape`, it only infers: the names that the source has. */
type SourceShape<Methods extends PropertyKey> = [Methods] extends [unknown]
  ? never
  : { source: Record<Methods, never> };

type RequiredActions<Needed, Name = keyof SourceActions> = Name extends keyof Needed
  ? undefined extends Needed[Name]
    ? never
    : Name
  : never;

// The compiler's own error would begin with the source's whole type.
type LackedBySource<Options, Methods> = Options extends { source: infer Needed }
  ? 'list' extends Methods
    ? `A plugin needs the source's method '${Exclude<RequiredActions<Needed>, Methods> & string}'`
    : never
  : never;

/** `useNotifications`, or a preset of it. */
export interface UseNotifications<Preset extends PluginList = []> {
  <
    Data,
    const Plugins extends PluginList = [],
    Names extends PropertyKey = PropertyKey,
    Count = never,
    Methods extends PropertyKey = PropertyKey,
  >(
    this: CallCheck<FeedOptions<Data>, NotificationFeed<Data>, Plugins, Preset, Names> &
      Refusing<LackedBySource<PluginOptions<NotificationFeed<Data>, Plugins, Preset>, Methods>>,
    options:
      | (FeedOptions<Data> & PluginOptions<NotificationFeed<Data>, Plugins, Preset>)
      | CallShape<Plugins, Names, Count>
      | SourceShape<Methods>,
  ): PluginResult<NotificationFeed<Data>, Plugins, Preset>;
  /** A preset: the same hook, with these plugins always running first. */
  with<const Plugins extends PluginList>(
    // `never` suits a plugin for any data. The call checks it again, against the source's.
    this: PresetCheck<NotificationFeed<never>, [...Preset, ...Plugins]>,
    ...plugins: Plugins
  ): UseNotifications<[...Preset, ...Plugins]>;
}

function useFeed(options: FeedOptions): NotificationFeed {
  const { userId, source, pageSize = DEFAULT_PAGE_SIZE } = options;
  if (typeof userId !== 'string' && userId !== undefined) {
    refuse('userId', 'a string, or undefined while signed out', userId);
  }
  if (!source?.list) refuse('source', 'a NotificationSource', source);
  if (!Number.isInteger(pageSize) || pageSize < 1) {
    refuse('pageSize', 'a whole number from 1', pageSize);
  }

  const [shownPages] = useState(() => new WeakSet<object>());
  // Made in the render, so that not even one render shows the previous user's or tab's items.
  // biome-ignore lint/correctness/useExhaustiveDependencies: a source that is only new restarts nothing
  const session = useMemo(() => createSession(options, shownPages), [userId, source.key]);
  const filter = JSON.stringify(derivationOf(source).filter);
  // biome-ignore lint/correctness/useExhaustiveDependencies: as above
  const store = useMemo(() => createFeed(session, options), [session, filter]);
  // An insertion effect runs before any other, a child's included.
  useInsertionEffect(() => session.configure(options));
  useEffect(() => store.start(), [store]);
  // The feed holds it too, but would let go for a moment when the filter changes.
  useEffect(() => session.hold(), [session]);
  const getSnapshot = useIsHydrated() ? store.get : store.getFirst;
  return useSyncExternalStore(store.subscribe, getSnapshot, store.getFirst);
}

/**
 * A live, paged list of one user's notifications. Plugins add scrolling, a panel, toasts and more,
 * and the result has exactly their properties.
 *
 * @example
 * ```ts
 * import { httpSource, useInfiniteScroll, useNotifications } from '@typefit/react';
 *
 * const source = httpSource<{ link: string }>({ url: '/api/notifications' });
 *
 * function useInbox(userId: string) {
 *   return useNotifications({ userId, source, plugins: [useInfiniteScroll] });
 * }
 * ```
 */
export const useNotifications = /* @__PURE__ */ createPluginHook(useFeed) as UseNotifications;
