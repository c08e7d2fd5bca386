import type { PGlite } from '@electric-sql/pglite';
import type { Notification, NotificationPage } from '@typefit/react';
import type { Details, Draft, TeamId } from '../shared/model.js';

interface Row {
  id: number;
  sender: string;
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

const COLUMNS = '*, (select name from senders where id = sender_id) as sender';

function toNotification(row: Row): Notification<Details> {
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

  return {
    async list({ team, limit, cursor }) {
      const [rows, [unread]] = await Promise.all([
        // One row more than the page shows whether another page follows.
        select<Row>(
          `select ${COLUMNS} from notifications
           where team = $1 and ($2::integer is null or id < $2) order by id desc limit $3`,
          team,
          cursor,
          limit + 1,
        ),
        select<{ count: number }>(
          'select count(*) from notifications where team = $1 and not read',
          team,
        ),
      ]);
      const items = rows.slice(0, limit).map(toNotification);
      const nextCursor = rows.length > limit ? items.at(-1)?.id : undefined;
      return { items, nextCursor, unreadCount: unread?.count ?? 0 };
    },
    async add(from, { to, title, body }) {
      const [row] = await select<Row>(
        `insert into notifications (team, sender_id, kind, title, body)
         values ($1, $2, 'message', $3, $4) returning ${COLUMNS}`,
        to,
        from,
        title,
        body || null,
      );
      if (!row) throw new Error('The insert returned no row.');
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
