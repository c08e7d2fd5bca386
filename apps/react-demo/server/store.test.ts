import { readFileSync } from 'node:fs';
import { PGlite } from '@electric-sql/pglite';
import { createFinder } from '@typefit/core';
import { afterAll, beforeAll, expect, test, vi } from 'vitest';
import { migrate } from './migrations.js';
import { createStore } from './store.js';

const database = new PGlite();
const store = createStore(database);

beforeAll(async () => {
  await database.exec(readFileSync(new URL('version-1.fixture.sql', import.meta.url), 'utf8'));
  await migrate(database);
  await database.exec(`insert into notifications (team, sender_id, kind, title)
    select 'design', (array['design', 'alert'])[n % 2 + 1], 'message', n from generate_series(1, 200) n`);
});
afterAll(() => database.close());

async function countQueries(action) {
  const query = vi.spyOn(database, 'query');
  await action();
  const { length } = query.mock.calls;
  query.mockRestore();
  return length;
}

test('a database of version 1 opens whole', async () => {
  expect(await store.list({ team: 'support', limit: 5 })).toEqual({
    unreadCount: 1,
    items: [
      {
        id: '2',
        title: 'Grüße 🎉',
        createdAt: '2026-03-02T09:30:00.000Z',
        read: false,
        data: { kind: 'message', sender: 'Design' },
      },
      {
        id: '1',
        title: 'Disk full',
        body: 'Only 1% is left.',
        createdAt: '2026-03-01T08:00:00.000Z',
        read: true,
        data: { kind: 'alert', sender: 'Monitoring' },
      },
    ],
  });
});

test("Postgres's major version, which decides the format on disk, is the one that users have", async () => {
  const { rows } = await database.query('show server_version');
  expect(rows[0].server_version).toMatch(/^19\./);
});

test.each([1, 100])('a page of %i takes three queries: rows, count and senders', async (limit) => {
  expect(await countQueries(() => store.list({ team: 'design', limit }))).toBe(3);
});

test.each([1, 200])(
  'a finder runs one query for each included relation, over %i rows',
  async (limit) => {
    const select = async (sql, ...values) => (await database.query(sql, values)).rows;
    const byId = (column) => (rows) =>
      select(
        `select ${column} from unnest($1::integer[]) with ordinality as wanted (id, place)
       join notifications using (id) order by place`,
        rows.map(({ id }) => id),
      );
    const { findMany } = createFinder({
      one: () => undefined,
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
