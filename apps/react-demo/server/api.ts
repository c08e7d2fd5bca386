import { EventEmitter } from 'node:events';
import { createApi, readJson, reject } from '@typefit/demo-kit/api';
import type { NotificationEvent } from '@typefit/react';
import type { Hono } from 'hono';
import { streamSSE } from 'hono/streaming';
import type { Details, TeamId } from '../shared/model.js';
import { authorize, draftBody, idQuery, pageQuery, parse } from './requests.js';
import type { Store } from './store.js';

type InboxEvent = NotificationEvent<Details>;

// Proxies close a stream that stays silent.
const HEARTBEAT_MS = 20_000;

/** `httpSource`'s protocol, and one more route that sends a notification. */
export function createInboxApi(store: Store): Hono {
  const api = createApi();
  const events = new EventEmitter<Record<TeamId, [InboxEvent]>>().setMaxListeners(0);
  const notFound = (id: number): never => reject(404, `Your team has no notification ${id}.`);

  api.get('/notifications', async (context) => {
    const team = authorize(context, 'notification:read');
    return context.json(await store.list({ team, ...parse(pageQuery, context.req.query()) }));
  });

  api.post('/notifications', async (context) => {
    const team = authorize(context, 'notification:send');
    const draft = parse(draftBody, await readJson(context));
    const item = await store.add(team, draft);
    events.emit(draft.to, { type: 'created', item });
    return context.json(item, 201);
  });

  api.post('/notifications/read', async (context) => {
    const team = authorize(context, 'notification:mark');
    const { id } = parse(idQuery, context.req.query());
    if (!(await store.markAsRead(team, id))) notFound(id);
    events.emit(team, { type: 'read', id: `${id}` });
    return context.body(null, 204);
  });

  api.post('/notifications/read-all', async (context) => {
    const team = authorize(context, 'notification:mark');
    await store.markAllAsRead(team);
    events.emit(team, { type: 'read-all' });
    return context.body(null, 204);
  });

  api.post('/notifications/remove', async (context) => {
    const team = authorize(context, 'notification:remove');
    const { id } = parse(idQuery, context.req.query());
    if (!(await store.remove(team, id))) notFound(id);
    events.emit(team, { type: 'removed', id: `${id}` });
    return context.body(null, 204);
  });

  api.get('/notifications/events', (context) => {
    const team = authorize(context, 'notification:read');
    return streamSSE(context, async (stream) => {
      const forward = (event: InboxEvent): unknown =>
        stream.writeSSE({ data: JSON.stringify(event) });
      events.on(team, forward);
      stream.onAbort(() => void events.off(team, forward));
      while (!stream.aborted) {
        await stream.write(': alive\n\n');
        await stream.sleep(HEARTBEAT_MS);
      }
    });
  });

  return api;
}
