import type { Notification } from '../contract/source.js';
import type { Change, Doubt } from './change.js';

/** The changes that were confirmed while a request was on its way. Its reply may lack any of them. */
export type Journal = Change[];

export interface Replay {
  changes: Change[];
  doubt: Doubt;
}

/** What to apply, in order, to a reply that has these items. */
export function replayOf(journal: Journal, items: readonly Notification[]): Replay {
  const listed = new Set(items.map(({ id }) => id));
  let changes: Change[] = [];
  let doubt: Doubt;
  for (const change of journal) {
    if (change.type === 'created' && listed.has(change.id)) {
      // The reply is later than this arrival. So it has counted the earlier ones, even those past
      // its last item, and an earlier mark-all has spared this one. Unless the event is a repeat.
      const isCounted = (earlier: Change): boolean =>
        earlier.type === 'created' && !listed.has(earlier.id);
      const markAlls = changes.filter((earlier) => earlier.type === 'patched-all');
      if (markAlls.length > 0 || changes.some(isCounted)) doubt = 'list';
      for (const { spared } of markAlls) spared.add(change.id);
      changes = changes.filter((earlier) => !isCounted(earlier));
    }
    changes.push(
      change.type === 'patched-all' ? { ...change, spared: new Set(change.spared) } : change,
    );
  }
  return { changes, doubt };
}
