import { assertKnownProperties, refuse, TypefitError } from '@typefit/core';
import { checkSource } from '../contract/check-source.js';
import type { FeedSource } from '../contract/feed-source.js';
import type { SourceActions } from '../contract/source.js';
import { createChangeOrder } from './change-order.js';
import { eventResponse } from './event-response.js';
import { isFromAnotherSite, readOrigins } from './origins.js';
import { Refusal } from './refusal.js';
import { actionOf, changeQueryOf, type NotificationAction, pageQueryOf } from './routes.js';

type Awaitable<Value> = Value | PromiseLike<Value>;

export interface NotificationHandlerOptions<Data = unknown> {
  /** Each of its methods must keep to the notifications of the `userId` that it is given. */
  source: FeedSource<Data> & Partial<SourceActions>;
  /** The id of the signed-in user, from a cookie or a header. */
  authenticate: (request: Request) => Awaitable<string | null | undefined>;
  /** Only `true` allows the action. Without it, users may do anything to their own inbox. */
  authorize?:
    | ((attempt: {
        userId: string;
        action: NotificationAction;
        request: Request;
      }) => Awaitable<boolean>)
    | undefined;
  /** Other origins whose pages may send changes, such as `'https://app.example'`. */
  allowedOrigins?: readonly string[] | undefined;
  /** Gets each error that the client sees only as a 500; `console.error` by default. */
  onError?: ((error: unknown, request: Request) => unknown) | undefined;
}

const OPTION_NAMES = ['source', 'authenticate', 'authorize', 'allowedOrigins', 'onError'];

const STATUS_BY_CODE = new Map([
  ['not-found', 404],
  ['permission-denied', 403],
]);

const NO_STORE = { 'cache-control': 'no-store' };

function refusalOf(error: unknown): Refusal | undefined {
  if (error instanceof Refusal) return error;
  if (!(error instanceof TypefitError)) return undefined;
  const status = STATUS_BY_CODE.get(error.code);
  return status ? new Refusal(status, error.message) : undefined;
}

function failure(status: number, message: string): Response {
  const headers = { ...NO_STORE, ...(status === 405 && { allow: 'GET, POST' }) };
  return Response.json({ message }, { status, headers });
}

/**
 * Serves `httpSource`'s whole protocol from any source, under any base path. It takes and gives
 * the Fetch API's types, as Hono, Next.js route handlers, Bun and Deno do, and never rejects.
 *
 * @example
 * ```ts
 * import { createNotificationHandler, memorySource } from '@typefit/react/server';
 *
 * declare function userOf(request: Request): Promise<string | undefined>;
 *
 * const handler = createNotificationHandler({ source: memorySource(), authenticate: userOf });
 * export { handler as GET, handler as POST };
 * ```
 */
export function createNotificationHandler<Data = unknown>(
  options: NotificationHandlerOptions<Data>,
): (request: Request) => Promise<Response> {
  assertKnownProperties('options', options, OPTION_NAMES);
  const {
    source,
    authenticate,
    authorize = () => true,
    onError = (error) => console.error(error),
  } = options;
  checkSource(source);
  for (const [name, value] of Object.entries({ authenticate, authorize, onError })) {
    if (typeof value !== 'function') refuse(name, 'a function', value);
  }
  const allowedOrigins = readOrigins(options.allowedOrigins ?? []);
  const inOrder = createChangeOrder();

  async function userOf(request: Request, query: URLSearchParams): Promise<string> {
    const userId = await authenticate(request);
    if (!userId) throw new Refusal(401, 'Sign in first.');
    if (typeof userId !== 'string')
      refuse("authenticate's result", 'a string or undefined', userId);
    // The client names the inbox, so that name is never trusted.
    if (query.getAll('userId').some((asked) => asked !== userId)) {
      throw new Refusal(403, 'The userId must be that of the signed-in user.');
    }
    return userId;
  }

  function report(error: unknown, request: Request): void {
    // The response must not depend on whether logging works.
    new Promise((resolve) => resolve(onError(error, request))).catch(console.error);
  }

  /** Gives the user, once nothing speaks against the request. */
  async function admit(request: Request, url: URL, action: NotificationAction): Promise<string> {
    const userId = await userOf(request, url.searchParams);
    if (request.method === 'POST' && isFromAnotherSite(request, allowedOrigins)) {
      throw new Refusal(
        403,
        "A change from another site needs its origin in the server's allowedOrigins.",
      );
    }
    if ((await authorize({ userId, action, request })) !== true) {
      throw new Refusal(403, `The signed-in user is not allowed to ${action}.`);
    }
    if (typeof source[action] !== 'function') {
      throw new Refusal(404, `This server's source has no ${action}.`);
    }
    return userId;
  }

  async function respond(request: Request): Promise<Response> {
    const url = new URL(request.url);
    const action = actionOf(request.method, url);
    const admission = admit(request, url, action);
    if (request.method === 'POST') {
      await inOrder(url.searchParams, admission, (userId) =>
        Object(source)[action]({ userId, ...changeQueryOf(action, url.searchParams) }),
      );
      return new Response(null, { status: 204, headers: NO_STORE });
    }

    const userId = await admission;
    if (action === 'subscribe') {
      return eventResponse(
        request,
        (listener) => source.subscribe?.({ userId }, listener),
        (error) => report(error, request),
      );
    }
    const { items, nextCursor, unreadCount, unseenCount } = await source.list({
      userId,
      signal: request.signal,
      ...pageQueryOf(url.searchParams),
    });
    return Response.json({ items, nextCursor, unreadCount, unseenCount }, { headers: NO_STORE });
  }

  return async (request) => {
    try {
      return await respond(request);
    } catch (error) {
      const refusal = refusalOf(error);
      if (refusal) return failure(refusal.status, refusal.message);
      // A client that has left makes the source give up, which is no fault of the server.
      if (error !== request?.signal?.reason || error === undefined) report(error, request);
      return failure(500, 'The server failed. Its log has the cause.');
    }
  };
}
