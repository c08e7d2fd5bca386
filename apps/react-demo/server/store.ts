import {
  type FeedSource,
  type Notification,
  type SourceActions,
  type SourceEvent,
  TypefitError,
} from '@typefit/react/server';
import type { Sent } from '../shared/access.js';
import type { Details, Draft, TeamId } from '../shared/model.js';
import { type Database, type Queries, takeTurn } from './database/database.js';
import { listenForEvents, publish } from './events.js';
import { readItem, readPage } from './rows.js';

/** A notification source whose users are teams, and what the API needs besides. */
export interface Store extends FeedSource<Details>, SourceActions {
  add(from: TeamId, draft: Draft): Promise<Notification<Details>>;
  /** Who sent one of the team's notifications. That never changes. */
  senderOf(team: string, id: number): Promise<Sent>;
}

type InboxEvent = SourceEvent<Details>;
type Describe = (queries: Queries, id: number) => InboxEvent | Promise<InboxEvent>;

const notFound = (id: string | number): TypefitError =>
  new TypefitError('not-found', `Your team has no notification ${id}.`);

const asUpdated: Describe = async (queries, id) => ({
  type: 'updated',
  item: await readItem(queries, id),
});

export async function createStore(database: Database): Promise<Store> {
  /** A change and its event commit together. A team's changes take turns, so their order is one. */
  function change<Event extends InboxEvent>(
    team: string,
    work: (queries: Queries) => Promise<Event>,
  ): Promise<Event> {
    return database.transaction(async (queries) => {
      await takeTurn(queries, team);
      const event = await work(queries);
      await publish(queries, team, event);
      return event;
    });
  }

  const onItem =
    (statement: string, describe: Describe): Store['remove'] =>
    async ({ userId, id }) => {
      await change(userId, async (queries) => {
        const sql = `${statement} where team = $1 and id = $2 returning id`;
        const [row] = await queries.query<{ id: number }>(sql, userId, id);
        if (!row) throw notFound(id);
        return describe(queries, row.id);
      });
    };

  const onAll =
    (column: 'read' | 'seen'): Store['markAllAsRead'] =>
    async ({ userId }) => {
      await change(userId, async ({ query }) => {
        await query(
          `update notifications set ${column} = true where team = $1 and not ${column}`,
          userId,
        );
        return { type: `${column}-all` };
      });
    };

  return {
    list: (request) =>
      database.transaction(async (queries) => {
        // The page and its counts must be of one moment.
        await queries.exec('set transaction isolation level repeatable read, read only');
        return readPage(queries, request);
      }),
    async add(from, { to, title, body }) {
      const { item } = await change(to, async (queries) => {
        // `now()` is from before the wait for this turn, so it could be out of order.
        const sql = `insert into notifications (team, sender_id, kind, title, body, created_at)
                     values ($1, $2, 'message', $3, $4, clock_timestamp()) returning id`;
        const [row] = await queries.query<{ id: number }>(sql, to, from, title, body || null);
        return { type: 'created', item: await readItem(queries, Number(row?.id)) };
      });
      return item;
    },
    async senderOf(team, id) {
      const sql = 'select sender_id as "senderId" from notifications where team = $1 and id = $2';
      const [row] = await database.transaction(({ query }) => query<Sent>(sql, team, id));
      if (!row) throw notFound(id);
      return row;
    },
    markAsRead: onItem('update notifications set read = true', (_, id) => ({
      type: 'read',
      id: `${id}`,
    })),
    markAsUnread: onItem('update notifications set read = false', asUpdated),
    archive: onItem('update notifications set archived = true', asUpdated),
    unarchive: onItem('update notifications set archived = false', asUpdated),
    remove: onItem('delete from notifications', (_, id) => ({ type: 'removed', id: `${id}` })),
    markAllAsRead: onAll('read'),
    markAllAsSeen: onAll('seen'),
    subscribe: await listenForEvents(database),
  };
}
