import { join } from 'node:path';
import { root } from '@typefit/checks/repository';
import { DemoServer } from '@typefit/demo-kit/demo-server';
import { httpSource } from '@typefit/react';
import { expect, onTestFinished, test, vi } from 'vitest';
import { createPostgres } from './postgres-server.js';

const userId = 'design';
const headers = { authorization: 'Bearer design.admin' };
const eventually = (assertion) => vi.waitFor(assertion, { timeout: 60_000, interval: 50 });

async function clientOf(api) {
  const url = `${api.url}/api/notifications`;
  const source = httpSource({ url, headers });
  const events = [];
  await new Promise((isLive) => {
    const listener = ({ type, item }) => events.push(item ? `${type} ${item.title}` : type);
    listener.onConnection = (state) => state === 'live' && isLive();
    onTestFinished(source.subscribe({ userId }, listener));
  });
  events.length = 0;
  const send = (title) =>
    fetch(url, {
      method: 'POST',
      headers: { ...headers, 'content-type': 'application/json' },
      body: JSON.stringify({ to: userId, title }),
    });
  return { ...source, events, send };
}

test('two API processes on one Postgres stay in step, also after it has restarted', async () => {
  const postgres = await createPostgres();
  onTestFinished(postgres.dispose);
  await postgres.start();
  // They start together, on an empty database.
  const apis = [1, 2].map(() => new DemoServer(join(root, 'apps/react-demo'), postgres.url));
  for (const api of apis) onTestFinished(() => api.dispose());
  await Promise.all(apis.map((api) => api.start()));
  const [one, other] = await Promise.all(apis.map(clientOf));
  expect((await other.list({ userId, limit: 100 })).items).toHaveLength(64);

  const { id } = await (await one.send('Grüße')).json();
  await other.archive({ userId, id });
  for (const { events } of [one, other]) {
    await eventually(() => expect(events).toEqual(['created Grüße', 'updated Grüße']));
  }

  // Sent at once through both, they come to both in the order of the list.
  await Promise.all(
    Array.from({ length: 20 }, (_, at) => [one, other][at % 2].send(`At once ${at}`)),
  );
  const { items } = await one.list({ userId, limit: 20 });
  const inOrder = items.map(({ title }) => `created ${title}`).reverse();
  for (const { events } of [one, other])
    await eventually(() => expect(events.slice(2)).toEqual(inOrder));

  await postgres.stop();
  await expect(one.markAllAsRead({ userId })).rejects.toHaveProperty('status', 500);
  await postgres.start();
  for (const { events } of [one, other])
    await eventually(() => expect(events.at(-1)).toBe('resync'));
  expect((await other.send('After the restart')).status).toBe(201);
  await eventually(() => expect(one.events.at(-1)).toBe('created After the restart'));
  expect((await one.list({ userId, limit: 1 })).unreadCount).toBe(6 + 20 + 1);
});
