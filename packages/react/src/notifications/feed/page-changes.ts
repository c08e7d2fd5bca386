import { refuse } from '@typefit/core';
import { callListeners } from '../../listeners/call-listener.js';

// A change outlives its hook, its route and its tenant, so these belong to the whole page.
// A server's render makes no change, so nothing here passes between its users.

const underWay = new Set<Promise<void>>();
const errorListeners = new Set<(error: Error) => void>();

/** `saving` must never reject. */
export function trackChange(saving: Promise<void>): Promise<void> {
  underWay.add(saving);
  return saving.finally(() => underWay.delete(saving));
}

export function announceSaveError(error: Error): void {
  callListeners(errorListeners, error);
}

/**
 * Calls `listener` for each change to a notification that fails on this page, also after its hook
 * has unmounted, until the returned function is called.
 *
 * @example
 * ```ts
 * import { onNotificationSaveError } from '@typefit/react';
 *
 * const stop = onNotificationSaveError((error) => alert(`That was not saved: ${error.message}`));
 * ```
 */
export function onNotificationSaveError(listener: (error: Error) => void): () => void {
  if (typeof listener !== 'function') refuse('The listener', 'a function', listener);
  errorListeners.add(listener);
  return () => void errorListeners.delete(listener);
}

/**
 * Waits until no change to a notification is on its way from this page, and tells whether all that
 * it waited for were saved.
 *
 * @example
 * ```ts
 * import { whenNotificationsSaved } from '@typefit/react';
 *
 * async function signOut() {
 *   if (await whenNotificationsSaved()) await fetch('/sign-out', { method: 'POST' });
 * }
 * ```
 */
export async function whenNotificationsSaved(): Promise<boolean> {
  let areAllSaved = true;
  const stop = onNotificationSaveError(() => {
    areAllSaved = false;
  });
  while (underWay.size > 0) await Promise.all(underWay);
  stop();
  return areAllSaved;
}
