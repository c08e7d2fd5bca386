import type { RoutineRun, RunEnding } from '../hooks.js';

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
  close(run: OpenRun): void;
  markPending(run: OpenRun): void;
  clearPending(run: OpenRun): void;
  /** In this group, or in any. */
  isPending(group?: string): boolean;
  /** Interrupts the runs of this group, or of all, except `spared`. */
  cancel(cancellation: Cancellation, group?: string, spared?: OpenRun): void;
  /** Calls `listener` as soon as no run is open. */
  whenAllClosed(listener: () => void): void;
}

export function createOpenRuns(): OpenRuns {
  const open = new Set<OpenRun>();
  const pendingByGroup = new Map<string, Set<OpenRun>>();
  let onAllClosed: (() => void) | undefined;

  return {
    open: (run) => void open.add(run),
    close(run) {
      open.delete(run);
      if (open.size === 0) onAllClosed?.();
    },
    markPending(run) {
      pendingByGroup.set(run.group, (pendingByGroup.get(run.group) ?? new Set()).add(run));
    },
    clearPending(run) {
      const pending = pendingByGroup.get(run.group);
      if (pending?.delete(run) && pending.size === 0) pendingByGroup.delete(run.group);
    },
    isPending: (group) =>
      group === undefined ? pendingByGroup.size > 0 : pendingByGroup.has(group),
    cancel(cancellation, group, spared) {
      for (const run of [...(group === undefined ? open : (pendingByGroup.get(group) ?? []))]) {
        if (run !== spared) run.interrupt(cancellation);
      }
    },
    whenAllClosed(listener) {
      if (open.size === 0) listener();
      else onAllClosed = listener;
    },
  };
}
