import { refuse } from '@typefit/core';
import { useCallback } from 'react';
import type { SourceActions } from '../contract/source.js';
import { feedToolsOf } from '../feed/feed-tools.js';
import type { NotificationPatch } from '../ledger/change.js';
import type { HasNotifications } from './types.js';

/** The options of a plugin that needs these methods of its source. */
export interface NeedsOfSource<Name extends keyof SourceActions> {
  userId: string | undefined;
  source: { [Method in Name]: SourceActions[Method] };
}

/** Refuses a source that lacks the method, and gives a stable function that calls it. */
export function useSourceAction<Name extends keyof SourceActions>(
  host: HasNotifications,
  { userId, source }: NeedsOfSource<Name>,
  name: Name,
): (request?: { id: string }) => Promise<void> {
  if (typeof source[name] !== 'function') {
    refuse(
      `The source's ${name}`,
      'a function, which this plugin needs',
      source[name],
      'invalid-plugin',
    );
  }
  const { latestSource } = feedToolsOf(host);
  return useCallback(
    (request) => Object(latestSource())[name]({ userId, ...request }),
    [latestSource, name, userId],
  );
}

/** A stable method that shows `patch` on one item, and saves it through the source's method. */
export function useItemAction<Name extends keyof SourceActions>(
  host: HasNotifications,
  options: NeedsOfSource<Name>,
  name: Name,
  patch: NotificationPatch,
): (id: string) => Promise<void> {
  const save = useSourceAction(host, options, name);
  const { change } = feedToolsOf(host);
  return useCallback((id) => change(id, patch, () => save({ id })), [change, patch, save]);
}
