import type { PGlite } from '@electric-sql/pglite';
import { createFinder } from '@typefit/core';
import type { Notification, NotificationPage } from '@typefit/react';
import type { Details, Draft, TeamId } from '../shared/model.js';

interface Row {
  id: number;
  sender_id: string;
  kind: Details['kind'];
  title: string;
  body: string | null;
  created_at: Date;
  read: boolean;
}

export interface PageQuery {
  team: TeamId;
  limit: number;
  /** The id of the last item on the page before. */
  cursor?: number | undefined;
}

export interface Store {
  list(query: PageQuery): Promise<NotificationPage<Details>>;
  add(from: TeamId, draft: Draft): Promise<Notification<Details>>;
  /** Tells whether the team has such a notification. */
  markAsRead(team: TeamId, id: number): Promise<boolean>;
  markAllAsRead(team: TeamId): Promise<void>;
  /** Tells whether the team had such a notification. */
  remove(team: TeamId, id: number): Promise<boolean>;
}

function toNotification(row: Row & { sender: string }): Notification<Details> {
  const { id, title, body, read, kind, sender } = row;
  const createdAt = row.created_at.toISOString();
  return { id: `${id}`, title, body: body ?? undefined, createdAt, read, data: { kind, sender } };
}

export function createStore(database: PGlite): Store {
  async function select<Result>(sql: string, ...values: unknown[]): Promise<Result[]> {
    return (await database.query<Result>(sql, values)).rows;
  }

  async function changesRows(sql: string, ...values: unknown[]): Promise<boolean> {
    return Boolean((await database.query(sql, values)).affectedRows);
  }

  const notifications = createFinder({
    one: async (id: number) =>
      (await select<Row>('select * from notifications where id = $1', id))[0],
    many: ({ team, cursor, limit }: PageQuery) =>
      select<Row>(
        `select * from notifications
         where team = $1 and ($2::integer is null or id < $2) order by id desc limit $3`,
        team,
        cursor,
        limit,
      ),
    async count({ team }) {
      const sql = 'select count(*) from notifications where team = $1 and not read';
      return (await select<{ count: number }>(sql, team))[0]?.count ?? 0;
    },
    relations: {
      async sender(rows) {
        const sql = `select name from unnest($1::text[]) with ordinality as wanted (id, place)
                     join senders using (id) order by place`;
        const senders = await select<{ name: string }>(
          sql,
          rows.map((row) => row.sender_id),
        );
        return senders.map(({ name }) => name);
      },
    },
  });

  return {
    async list({ limit, ...query }) {
      const { results, inlineCount } = await notifications.findMany({
        // One row more than the page shows whether another page follows.
        query: { ...query, limit: limit + 1 },
        include: true,
        inlineCount: true,
      });
      const items = results.slice(0, limit).map(toNotification);
      const nextCursor = results.length > limit ? items.at(-1)?.id : undefined;
      return { items, nextCursor, unreadCount: inlineCount };
    },
    async add(from, { to, title, body }) {
      const sql = `insert into notifications (team, sender_id, kind, title, body)
                   values ($1, $2, 'message', $3, $4) returning id`;
      const [added] = await select<{ id: number }>(sql, to, from, title, body || null);
      const row = added && (await notifications.findOne(added.id, { include: true }));
      if (!row) throw new Error('The new notification could not be read back.');
      return toNotification(row);
    },
    markAsRead: (team, id) =>
      changesRows('update notifications set read = true where team = $1 and id = $2', team, id),
    async markAllAsRead(team) {
      await changesRows('update notifications set read = true where team = $1 and not read', team);
    },
    remove: (team, id) =>
      changesRows('delete from notifications where team = $1 and id = $2', team, id),
  };
}
