import { readFileSync } from 'node:fs';
import { PGlite } from '@electric-sql/pglite';
import { createFinder } from '@typefit/core';
import { afterAll, beforeAll, expect, test, vi } from 'vitest';
import { migrate } from './database/migrations.js';
import { wrapPglite } from './database/pglite.js';
import { readPage } from './rows.js';
import { createStore } from './store.js';

const database = new PGlite();
const store = await createStore(wrapPglite(database));

beforeAll(async () => {
  await database.exec(
    readFileSync(new URL('database/version-1.fixture.sql', import.meta.url), 'utf8'),
  );
  await migrate(wrapPglite(database));
  await database.exec(`insert into notifications (team, sender_id, kind, title)
    select 'design', (array['design', 'alert'])[n % 2 + 1], (array['message', 'alert'])[n % 2 + 1], n
    from generate_series(1, 200) n`);
});
afterAll(() => database.close());

async function countQueries(action) {
  const query = vi.spyOn(database, 'query');
  await action();
  const { length } = query.mock.calls;
  query.mockRestore();
  return length;
}

const select = async (sql, ...values) => (await database.query(sql, values)).rows;

test('a database of version 1 opens whole, with what was read as seen', async () => {
  expect(await store.list({ userId: 'support', limit: 5 })).toEqual({
    unreadCount: 1,
    unseenCount: 1,
    items: [
      {
        id: '2',
        title: 'Grüße 🎉',
        createdAt: '2026-03-02T09:30:00.000Z',
        read: false,
        seen: false,
        archived: false,
        category: 'message',
        data: { kind: 'message', senderId: 'design', sender: 'Design' },
      },
      {
        id: '1',
        title: 'Disk full',
        body: 'Only 1% is left.',
        createdAt: '2026-03-01T08:00:00.000Z',
        read: true,
        seen: true,
        archived: false,
        category: 'alert',
        data: { kind: 'alert', senderId: 'alert', sender: 'Monitoring' },
      },
    ],
  });
});

test("Postgres's major version, which decides the format on disk, is the one that users have", async () => {
  const { rows } = await database.query('show server_version');
  expect(rows[0].server_version).toMatch(/^19\./);
});

test.each([1, 100])('a page of %i takes three queries: rows, count and senders', async (limit) => {
  expect(await countQueries(() => readPage({ query: select }, { userId: 'design', limit }))).toBe(
    3,
  );
});

test.each([1, 200])(
  'a finder runs one query for each included relation, over %i rows',
  async (limit) => {
    const byId = (column) => (rows) =>
      select(
        `select ${column} from unnest($1::integer[]) with ordinality as wanted (id, place)
       join notifications using (id) order by place`,
        rows.map(({ id }) => id),
      );
    const { findMany } = createFinder({
      many: () => select('select id from notifications order by id limit $1', limit),
      relations: { title: byId('title'), team: byId('team') },
    });
    const counts = [];
    for (const include of [false, { title: true }, true]) {
      counts.push(await countQueries(() => findMany({ include })));
    }
    expect(counts).toEqual([1, 2, 3]);
  },
);

test('migrating again changes nothing, and a newer schema is refused', async () => {
  await migrate(wrapPglite(database));
  expect(await select('select version from migrations')).toEqual([{ version: 1 }, { version: 2 }]);
  await select('insert into migrations values (3)');
  await expect(migrate(wrapPglite(database))).rejects.toThrow('A newer version');
  await select('delete from migrations where version = 3');
});

test("each change is one event for its own team, and a tab's counts are its own", async () => {
  const [userId, events] = ['design', []];
  const stops = [userId, 'support'].map((team) =>
    store.subscribe({ userId: team }, ({ type, item }) =>
      events.push([team, type, item?.archived]),
    ),
  );
  const tab = async (filter) => {
    const { items, unreadCount, unseenCount } = await store.list({ userId, limit: 100, filter });
    return [items.length, unreadCount, unseenCount];
  };

  const { id } = await store.add('design', { to: userId, title: 'New' });
  await store.archive({ userId, id });
  expect([await tab(), await tab({ archived: true }), await tab({ category: 'alert' })]).toEqual([
    [100, 200, 200],
    [1, 1, 1],
    [100, 100, 100],
  ]);
  await store.markAllAsRead({ userId });
  await store.markAllAsSeen({ userId });
  await store.unarchive({ userId, id });
  await store.markAsUnread({ userId, id });
  expect(await tab({ read: false })).toEqual([1, 1, 0]);
  await expect(store.remove({ userId: 'support', id })).rejects.toHaveProperty('code', 'not-found');
  await store.remove({ userId, id });

  await vi.waitFor(() => expect(events).toHaveLength(7));
  expect(events).toEqual([
    [userId, 'created', false],
    [userId, 'updated', true],
    [userId, 'read-all', undefined],
    [userId, 'seen-all', undefined],
    [userId, 'updated', false],
    [userId, 'updated', false],
    [userId, 'removed', undefined],
  ]);
  for (const stop of stops) stop();
});
