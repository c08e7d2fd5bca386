import { matchesFilter } from '../contract/filter.js';
import type { Notification, NotificationFilter } from '../contract/source.js';
import type { NotificationPatch } from './change.js';

/** Which of a user's notifications one feed shows. */
export interface Scope {
  readonly filter: NotificationFilter | undefined;
  /** A feed with no filter follows its source, which is not known to list archived items at first. */
  archived: 'left out' | 'probably left out' | 'listed';
}

export const scopeOf = (filter: NotificationFilter | undefined): Scope => ({
  filter,
  archived: filter ? 'left out' : 'probably left out',
});

export const shows = (scope: Scope, item: Notification): boolean =>
  scope.archived === 'listed' || matchesFilter(item, scope.filter);

/** Whether this patch could bring in an item that the feed has never seen. */
export function mayBringIn({ filter = {} }: Scope, patch: NotificationPatch): boolean {
  const { read, category, archived = false } = filter;
  return Object.entries({ read, category, archived }).some(
    ([field, wanted]) => wanted !== undefined && Reflect.get(patch, field) === wanted,
  );
}
