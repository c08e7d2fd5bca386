import type { RoutineRun, RunEnding } from '../model/hooks.js';

export type Cancellation = Extract<RunEnding, { status: 'cancelled' }>;

export interface OpenRun extends RoutineRun {
  group: string;
  /** Ends the run now, unless it has ended. */
  interrupt(cancellation: Cancellation): void;
}

/** Where a run's wrappers find it, since they pass on only the payload. */
export const RUN_IN_CONTEXT = '~typefitRun';

/** One watcher's runs. A run is open until its ending is told, and pending while it works. */
export interface OpenRuns {
  open(run: OpenRun): void;
  /** From now on, what cancels its group reaches it, though it may still wait at a gate. */
  joinGroup(run: OpenRun): void;
  markPending(run: OpenRun): void;
  leaveGroup(run: OpenRun): void;
  close(run: OpenRun): void;
  /** In this group, or in any. */
  isPending(group?: string): boolean;
  /** Interrupts the runs of this group, or of all. With `before`, only those that came earlier. */
  cancel(cancellation: Cancellation, group?: string, before?: OpenRun): void;
  /** Calls `listener` as soon as no run is open. */
  whenAllClosed(listener: () => void): void;
}

/** It holds no empty set, so that finished groups leave nothing behind. */
type ByGroup = Map<string, Set<OpenRun>>;

function addTo(groups: ByGroup, run: OpenRun): void {
  groups.set(run.group, (groups.get(run.group) ?? new Set()).add(run));
}

function removeFrom(groups: ByGroup, run: OpenRun): void {
  const members = groups.get(run.group);
  if (members?.delete(run) && members.size === 0) groups.delete(run.group);
}

export function createOpenRuns(): OpenRuns {
  const open = new Set<OpenRun>();
  const grouped: ByGroup = new Map();
  const pending: ByGroup = new Map();
  let onAllClosed: (() => void) | undefined;

  return {
    open: (run) => void open.add(run),
    joinGroup: (run) => addTo(grouped, run),
    markPending: (run) => addTo(pending, run),
    leaveGroup(run) {
      removeFrom(grouped, run);
      removeFrom(pending, run);
    },
    close(run) {
      open.delete(run);
      if (open.size === 0) onAllClosed?.();
    },
    isPending: (group) => (group === undefined ? pending.size > 0 : pending.has(group)),
    cancel(cancellation, group, before) {
      for (const run of [...(group === undefined ? open : (grouped.get(group) ?? []))]) {
        if (run === before) return;
        run.interrupt(cancellation);
      }
    },
    whenAllClosed(listener) {
      if (open.size === 0) listener();
      else onAllClosed = listener;
    },
  };
}
