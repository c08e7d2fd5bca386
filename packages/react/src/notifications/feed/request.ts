import { refuse } from '@typefit/core';
import type { NotificationPage } from '../source.js';
import { append, type Change, type Tally } from './changes.js';
import type { NotificationsOptions } from './types.js';

/** A request's controller, and its journal: what was confirmed while it was in flight. */
export type Request<Data> = [AbortController, Change<Data>[]];

export type Page<Data> = Tally<Data> & Pick<NotificationPage, 'nextCursor'>;

/** Reads up to `depth` pages in a row, and always one. */
export async function readPages<Data>(
  options: NotificationsOptions<Data>,
  signal: AbortSignal,
  depth: number,
  cursor?: string,
): Promise<[Page<Data>, ...Page<Data>[]]> {
  const { userId, source, pageSize: limit = 20 } = options;
  const reply = await source.list({ userId, limit, signal, ...(cursor && { cursor }) });
  const { items, nextCursor } = reply;
  // Endless scrolling would ask for this page for ever.
  if (cursor && nextCursor === cursor) refuse('nextCursor', 'new', cursor, 'invalid-reply');

  const page = append({ ...reply, items: [] }, items);
  const goesOn = nextCursor && depth > 1 && !signal.aborted;
  return [page, ...(goesOn ? await readPages(options, signal, depth - 1, nextCursor) : [])];
}
