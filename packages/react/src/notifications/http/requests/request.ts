import { TypefitError } from '@typefit/core';
import type { Settings } from './options.js';

export type Query = Record<string, string | number | boolean | undefined>;

// Ids go in the query: in a path, no escaping keeps ".." from being resolved.
export function routeUrl(url: string, route: string, query: Query): string {
  const [, base = '', ownQuery] = /^([^?#]*)\??([^#]*)/.exec(url) ?? [];
  const pairs = Object.entries(query).flatMap(([name, value]) =>
    value === undefined ? [] : `${name}=${encodeURIComponent(value)}`,
  );
  const path = route ? base.replace(/\/?$/, route) : base;
  return `${path}?${[ownQuery, ...pairs].filter(Boolean).join('&')}`;
}

export function send(settings: Settings, url: string, init: RequestInit): Promise<Response> {
  const { credentials, fetch: own = fetch } = settings;
  return own(url, { ...init, cache: 'no-store', ...(credentials && { credentials }) });
}

/** Ends with the signal, even if `work` ignores it, as a user's `fetch` or `headers` may. */
export function untilAborted<Result>(signal: AbortSignal, work: Promise<Result>): Promise<Result> {
  return new Promise((resolve, reject) => {
    const giveUp = (): void => reject(signal.reason);
    if (signal.aborted) giveUp();
    signal.addEventListener('abort', giveUp);
    work.then(resolve, reject).finally(() => signal.removeEventListener('abort', giveUp));
  });
}

/** Gives `work` a signal that is aborted with `outer`, or once the time is up. */
export async function withinTime<Result>(
  timeoutMs: number,
  work: (signal: AbortSignal) => Promise<Result>,
  outer?: AbortSignal,
): Promise<Result> {
  const controller = new AbortController();
  const passOn = (): void => controller.abort(outer?.reason);
  const timer = setTimeout(() => {
    const message = `The notification server did not answer within ${timeoutMs} ms.`;
    controller.abort(new TypefitError('request-failed', message));
  }, timeoutMs);
  if (outer?.aborted) passOn();
  outer?.addEventListener('abort', passOn);
  try {
    return await untilAborted(controller.signal, work(controller.signal));
  } finally {
    clearTimeout(timer);
    outer?.removeEventListener('abort', passOn);
  }
}
