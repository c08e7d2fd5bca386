import { refuse, TypefitError } from '@typefit/core';
import { type KnownEvent, readEvent } from '../../reading/read-event.js';
import { type Page, readPage } from '../../reading/read-page.js';

const CODE = 'invalid-reply';

export const hasType = ({ headers }: Response, type: string): boolean =>
  headers.get('content-type')?.split(';')[0]?.trim().toLowerCase() === type;

/** `Retry-After`, which is seconds or a date, in ms from now. */
export function retryAfterOf({ headers }: Response): number | undefined {
  const text = headers.get('retry-after')?.trim() ?? '';
  const ms = /^\d+$/.test(text) ? Number(text) * 1000 : Date.parse(text) - Date.now();
  return ms > 0 ? ms : undefined;
}

function failure(response: Response, message: string): TypefitError {
  const retryAfterMs = retryAfterOf(response);
  const error = new TypefitError('request-failed', message.trim());
  return Object.assign(error, { status: response.status }, retryAfterMs && { retryAfterMs });
}

/** Throws with the server's own `message`, if it sent one. */
async function assertOk(response: Response): Promise<void> {
  if (response.ok) return;
  const { message } = Object(await response.json().catch(() => undefined));
  const words = typeof message === 'string' ? message : response.statusText;
  throw failure(response, `The notification server answered ${response.status}. ${words}`);
}

/** A sign-in page, or a host that answers every path with the app, says 200 and has saved nothing. */
export async function assertSaved(response: Response, route: string): Promise<void> {
  await assertOk(response);
  const path = response.redirected ? new URL(response.url).pathname : route;
  // Express sends "OK" as text/html too.
  const isPage =
    hasType(response, 'text/html') && (await response.text()).trimStart().startsWith('<');
  if (!path.replace(/\/$/, '').endsWith(route)) {
    throw failure(
      response,
      `The change was not saved: the server redirected it to ${path}. The user may have to sign in again.`,
    );
  }
  if (isPage) {
    throw failure(
      response,
      `The change was not saved: the server answered ${route} with a web page. Check the source's url, and that the user is signed in.`,
    );
  }
}

function parse(text: string): unknown {
  try {
    return JSON.parse(text);
  } catch {
    return refuse("The notification server's reply", 'JSON', text, CODE);
  }
}

export async function pageOf(response: Response, isFirst: boolean): Promise<Page> {
  await assertOk(response);
  return readPage(parse(await response.text()), isFirst);
}

/** An event that cannot be read was missed, so it counts as a resync. A keep-alive gives nothing. */
export function eventOf(name: string | undefined, data: string): KnownEvent | undefined {
  let given: unknown;
  try {
    given = JSON.parse(data);
  } catch {
    const isKeepAlive = data.trim() === '' || (!!name && name !== 'message');
    return isKeepAlive ? undefined : { type: 'resync' };
  }
  try {
    return readEvent(given);
  } catch {
    return { type: 'resync' };
  }
}
