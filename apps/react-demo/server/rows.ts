import { createFinder } from '@typefit/core';
import type { ListRequest, Notification, NotificationPage } from '@typefit/react/server';
import type { Details } from '../shared/model.js';
import type { Queries } from './database/database.js';

interface Row {
  id: number;
  sender_id: string;
  kind: Details['kind'];
  title: string;
  body: string | null;
  created_at: Date;
  read: boolean;
  seen: boolean;
  archived: boolean;
}

type PageQuery = Omit<ListRequest, 'signal'>;

const IN_TAB = `team = $1 and archived = $2
  and ($3::boolean is null or read = $3) and ($4::text is null or kind = $4)`;

const tabValues = ({ userId, filter = {} }: PageQuery): unknown[] => [
  userId,
  filter.archived ?? false,
  filter.read,
  filter.category,
];

function toNotification(row: Row & { sender: string }): Notification<Details> {
  const { id, title, body, read, seen, archived, kind, sender } = row;
  const createdAt = row.created_at.toISOString();
  const state = { read, seen, archived, category: kind };
  return {
    id: `${id}`,
    title,
    body: body ?? undefined,
    createdAt,
    ...state,
    data: { kind, senderId: row.sender_id, sender },
  };
}

const finderOn = ({ query }: Queries) =>
  createFinder({
    one: async (id: number) =>
      (await query<Row>('select * from notifications where id = $1', id))[0],
    many: (page: PageQuery) =>
      query<Row>(
        `select * from notifications
         where ${IN_TAB} and ($5::integer is null or id < $5) order by id desc limit $6`,
        ...tabValues(page),
        page.cursor,
        page.limit,
      ),
    relations: {
      async sender(rows) {
        const sql = `select name from unnest($1::text[]) with ordinality as wanted (id, place)
                     join senders using (id) order by place`;
        const senders = await query<{ name: string }>(
          sql,
          rows.map((row) => row.sender_id),
        );
        return senders.map(({ name }) => name);
      },
    },
  });

export async function readItem(queries: Queries, id: number): Promise<Notification<Details>> {
  const row = await finderOn(queries).findOne(id, { include: true });
  if (!row) throw new Error(`Notification ${id} could not be read back.`);
  return toNotification(row);
}

export async function readPage(
  queries: Queries,
  page: PageQuery,
): Promise<NotificationPage<Details>> {
  // One row more than the page shows whether another page follows.
  const rows = await finderOn(queries).findMany({
    query: { ...page, limit: page.limit + 1 },
    include: true,
  });
  const [counts] = await queries.query<{ unread: number; unseen: number }>(
    `select count(*) filter (where not read)::integer as unread,
            count(*) filter (where not seen)::integer as unseen
     from notifications where ${IN_TAB}`,
    ...tabValues(page),
  );
  const items = rows.slice(0, page.limit).map(toNotification);
  const nextCursor = rows.length > page.limit ? items.at(-1)?.id : undefined;
  return { items, nextCursor, unreadCount: counts?.unread ?? 0, unseenCount: counts?.unseen };
}
