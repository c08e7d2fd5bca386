import { createApi, readJson, reject } from '@typefit/demo-kit/api';
import {
  createNotificationHandler,
  type NotificationAction,
  TypefitError,
} from '@typefit/react/server';
import type { Context, Hono } from 'hono';
import { accessOf, type PermissionKey, type Sent } from '../shared/access.js';
import type { Session } from '../shared/model.js';
import { draftBody, parse, storeQuery } from './requests.js';
import { denialOf, sessionOf } from './sessions.js';
import type { Store } from './store.js';

const PERMISSION_FOR: Record<NotificationAction, PermissionKey> = {
  list: 'notification:read',
  subscribe: 'notification:read',
  markAsRead: 'notification:mark',
  markAsUnread: 'notification:mark',
  markAllAsRead: 'notification:mark',
  markAllAsSeen: 'notification:mark',
  archive: 'notification:mark',
  unarchive: 'notification:mark',
  remove: 'notification:remove',
};

const requireSession = ({ req }: Context): Session =>
  sessionOf(req.raw) ?? reject(401, 'Send a header such as "Authorization: Bearer design.member".');

/** `httpSource`'s protocol, and one more route that sends a notification. */
export function createInboxApi(store: Store): Hono {
  /** The notification that a request is about, if the answer can depend on it. */
  async function recordFor(
    session: Session,
    key: PermissionKey,
    request: Request,
  ): Promise<Sent | undefined> {
    const mine = accessOf(session);
    const id = new URL(request.url).searchParams.get('id');
    const isSettled = mine.getPermissions(key) || mine.where(key).anyOf.length === 0;
    return id && !isSettled ? store.senderOf(session.team, Number(id)) : undefined;
  }

  const handler = createNotificationHandler({
    source: store,
    authenticate: (request) => sessionOf(request)?.team,
    async authorize({ action, request }) {
      const session = sessionOf(request);
      if (!session) return false;
      const key = PERMISSION_FOR[action];
      const denial = denialOf(session, key, await recordFor(session, key, request));
      // `false` would do, but could not say which permission is missing.
      if (denial) throw new TypefitError('permission-denied', denial);
      return true;
    },
  });

  function passToHandler(context: Context): Promise<Response> {
    requireSession(context);
    parse(storeQuery, context.req.query());
    return handler(context.req.raw);
  }

  const api = createApi();
  api.get('/notifications', passToHandler);
  api.get('/notifications/events', passToHandler);
  api.post('/notifications/:change', passToHandler);

  api.post('/notifications', async (context) => {
    const session = requireSession(context);
    if ((context.req.query('userId') ?? session.team) !== session.team) {
      reject(403, `The userId must be your own team, "${session.team}".`);
    }
    const denial = denialOf(session, 'notification:send');
    if (denial) reject(403, denial);
    const draft = parse(draftBody, await readJson(context));
    return context.json(await store.add(session.team, draft), 201);
  });

  return api;
}
