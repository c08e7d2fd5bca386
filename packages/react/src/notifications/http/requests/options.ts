import { LONGEST_DELAY_MS, refuse } from '@typefit/core';

export interface HttpSourceOptions {
  /** The base of the protocol's routes. It may be relative, and may have a query. */
  url: string;
  /** Sent as `Authorization: Bearer …`, never in a URL. */
  apiKey?: string | undefined;
  /** A function is called for each request and each reconnect. */
  headers?: HeadersInit | (() => HeadersInit | Promise<HeadersInit>) | undefined;
  /** The source's key, in place of `url`: for a tenant that travels in a header. */
  key?: string | undefined;
  /** How long a request may take, in ms; 30,000 by default. */
  timeoutMs?: number | undefined;
  /** How long the stream may be silent before it is reopened, in ms; 75,000 by default. */
  idleMs?: number | undefined;
  /** As for `fetch`. Use `'include'` for cookies on another origin. */
  credentials?: RequestCredentials | undefined;
  /** Takes the place of the global one. A source with its own shares no stream with other tabs. */
  fetch?: ((url: string, init: RequestInit) => Promise<Response>) | undefined;
}

export interface Settings extends HttpSourceOptions {
  key: string;
  timeoutMs: number;
  idleMs: number;
}

const CREDENTIALS = [undefined, 'omit', 'same-origin', 'include'];

function readDuration(name: string, ms: number): number {
  if (typeof ms !== 'number' || !(ms > 0)) refuse(name, 'a number of milliseconds above 0', ms);
  return Math.min(ms, LONGEST_DELAY_MS);
}

export function readOptions(options: HttpSourceOptions): Settings {
  const { url, key = url, timeoutMs = 30_000, idleMs = 75_000, credentials, fetch } = options ?? {};
  if (typeof url !== 'string' || !url) refuse('url', 'a non-empty string', url);
  if (typeof key !== 'string') refuse('key', 'a string', key);
  if (!CREDENTIALS.includes(credentials)) {
    refuse('credentials', '"omit", "same-origin" or "include"', credentials);
  }
  if (fetch !== undefined && typeof fetch !== 'function') refuse('fetch', 'a function', fetch);
  return {
    ...options,
    key,
    timeoutMs: readDuration('timeoutMs', timeoutMs),
    idleMs: readDuration('idleMs', idleMs),
  };
}

export async function headersOf({ headers, apiKey }: Settings): Promise<Headers> {
  const all = new Headers(typeof headers === 'function' ? await headers() : headers);
  if (apiKey && !all.has('authorization')) all.set('authorization', `Bearer ${apiKey}`);
  return all;
}
