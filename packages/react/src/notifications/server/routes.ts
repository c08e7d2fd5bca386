import { FILTER_TYPES } from '../contract/filter.js';
import type { NotificationFilter } from '../contract/source.js';
import { Refusal } from './refusal.js';

const ITEM_ROUTES = {
  read: 'markAsRead',
  unread: 'markAsUnread',
  archive: 'archive',
  unarchive: 'unarchive',
  remove: 'remove',
} as const;

const INBOX_ROUTES = { 'read-all': 'markAllAsRead', 'seen-all': 'markAllAsSeen' } as const;

const CHANGE_ROUTES = new Map(Object.entries({ ...ITEM_ROUTES, ...INBOX_ROUTES }));

type ValueOf<Routes> = Routes[keyof Routes];

/** The name of the source's method that a request would call. */
export type NotificationAction =
  'list' | 'subscribe' | ValueOf<typeof ITEM_ROUTES> | ValueOf<typeof INBOX_ROUTES>;

const MAX_LIMIT = 100;

/** Only the end of the path counts, so that the handler can stand under any base. */
export function actionOf(method: string, { pathname, searchParams }: URL): NotificationAction {
  const route = pathname.replace(/\/$/, '').split('/').at(-1) ?? '';
  // The base may itself end in /events, but only a list has a limit.
  if (method === 'GET')
    return route === 'events' && !searchParams.has('limit') ? 'subscribe' : 'list';
  if (method !== 'POST') throw new Refusal(405, 'The method must be GET or POST.');
  const action = CHANGE_ROUTES.get(route);
  if (action) return action;
  throw new Refusal(404, `A change must go to one of /${[...CHANGE_ROUTES.keys()].join(', /')}.`);
}

function parameter(query: URLSearchParams, name: string): string | undefined {
  const [value, ...others] = query.getAll(name);
  if (others.some((other) => other !== value))
    throw new Refusal(400, `The ${name} must be given only once.`);
  return value;
}

function filterOf(query: URLSearchParams): NotificationFilter | undefined {
  const given = Object.entries(FILTER_TYPES).flatMap(([name, type]): [string, unknown][] => {
    const text = parameter(query, name);
    if (text === undefined) return [];
    if (type === 'string') return [[name, text]];
    if (text === 'true' || text === 'false') return [[name, text === 'true']];
    throw new Refusal(400, `The ${name} must be true or false.`);
  });
  return given.length > 0 ? Object.fromEntries(given) : undefined;
}

export function pageQueryOf(query: URLSearchParams): {
  limit: number;
  cursor?: string;
  filter?: NotificationFilter;
} {
  const limit = parameter(query, 'limit') ?? '';
  if (!/^\d+$/.test(limit) || Number(limit) < 1) {
    throw new Refusal(400, 'The limit must be a whole number from 1.');
  }
  const cursor = parameter(query, 'cursor');
  const filter = filterOf(query);
  return {
    limit: Math.min(Number(limit), MAX_LIMIT),
    ...(cursor && { cursor }),
    ...(filter && { filter }),
  };
}

export function changeQueryOf(action: NotificationAction, query: URLSearchParams): { id?: string } {
  if (Object.values<string>(INBOX_ROUTES).includes(action)) return {};
  const id = parameter(query, 'id');
  if (!id) throw new Refusal(400, 'The id is required.');
  return { id };
}
