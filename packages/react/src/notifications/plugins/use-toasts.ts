import { type DependentPlugin, LONGEST_DELAY_MS, type PluginTypes, refuse } from '@typefit/core';
import { useCallback, useEffect, useMemo, useState } from 'react';
import { useLatest } from '../../refs/use-latest.js';
import type { NotificationFeed } from '../feed/types.js';
import type { HasNotifications, NotificationOf } from './types.js';

export interface ToastsOptions {
  /** How long a toast stays, in ms; 5000 by default. With `Infinity` it stays until dismissed. */
  toastDuration?: number | undefined;
  /** How many show at once; 3 by default. The newest are kept. */
  maxToasts?: number | undefined;
}

export interface Toasts<Item> {
  /** Notifications that arrived live, newest first. */
  toasts: Item[];
  dismissToast: (id: string) => void;
}

export interface ToastsTypes extends PluginTypes {
  needs: HasNotifications & Pick<NotificationFeed, 'onArrival'>;
  options: ToastsOptions;
  adds: Toasts<NotificationOf<this['host']>>;
}

interface Arrival {
  id: string;
  /** Its feed's `onArrival`. Ids alone could also match the next user's notifications. */
  feed: unknown;
}

/**
 * A plugin that holds each live arrival for a while, to be shown as a toast.
 *
 * @example
 * ```tsx
 * import { memorySource, useNotifications, useToasts } from '@typefit/react';
 *
 * const source = memorySource();
 *
 * function Toaster() {
 *   const { toasts } = useNotifications({ userId: 'me', source, plugins: [useToasts] });
 *   return <div role="status">{toasts.map(({ id, title }) => <p key={id}>{title}</p>)}</div>;
 * }
 * ```
 */
export const useToasts: DependentPlugin<ToastsTypes> = (host, options) => {
  const { notifications, onArrival } = host;
  const { toastDuration = 5000, maxToasts = 3 } = options;
  for (const [name, value] of Object.entries({ toastDuration, maxToasts })) {
    if (typeof value !== 'number' || !(value >= 0)) refuse(name, 'a number, 0 or more', value);
  }

  const [arrivals, setArrivals] = useState<Arrival[]>([]);
  const limits = useLatest({ toastDuration, maxToasts });

  const dismissToast = useCallback((id: string) => {
    setArrivals((all) => all.filter((arrival) => arrival.id !== id));
  }, []);

  useEffect(() => {
    const timers = new Set<ReturnType<typeof setTimeout>>();
    const stop = onArrival(({ id }) => {
      setArrivals((all) => [{ id, feed: onArrival }, ...all].slice(0, limits.current.maxToasts));
      if (limits.current.toastDuration > LONGEST_DELAY_MS) return;
      const timer = setTimeout(() => {
        timers.delete(timer);
        dismissToast(id);
      }, limits.current.toastDuration);
      timers.add(timer);
    });
    return () => {
      stop();
      for (const timer of timers) clearTimeout(timer);
      setArrivals((all) => (all.length > 0 ? [] : all));
    };
  }, [onArrival, dismissToast, limits]);

  // Looked up in the list, so that a toast is read or removed along with its notification.
  const toasts = useMemo(
    () =>
      arrivals
        .filter(({ feed }) => feed === onArrival)
        .slice(0, maxToasts)
        .flatMap(({ id }) => notifications.find((item) => item.id === id) ?? []),
    [arrivals, notifications, onArrival, maxToasts],
  );
  return { toasts, dismissToast };
};
