import type { Action } from '../../actions/action.js';
import type { SagaGenerator } from '../../effect/types.js';

/** One trigger, from the moment that a watcher takes it. It is the same object in every hook. */
export interface RoutineRun<Payload = unknown> {
  /** No other run of the routine has it, in any store. */
  readonly id: string;
  readonly payload: Payload;
  readonly trigger: Action;
  /** What `groupBy` gave for it, and `''` until then or without it. */
  readonly group: string;
}

export type CancelReason = 'cancelled' | 'superseded' | 'revoked';

/** A gate's answer to a trigger that must not run. */
export interface Refusal {
  /** Dispatched in place of an outcome, with the run's `meta`. */
  readonly action?: Action | undefined;
  /** What `request` rejects with; by default an error with the code `'permission-denied'`. */
  readonly error?: unknown;
}

/** How a trigger ended. The first three are the outcomes, and the others started no run. */
export type RunEnding =
  | { readonly status: 'succeeded'; readonly result: unknown }
  | { readonly status: 'failed'; readonly error: unknown }
  | { readonly status: 'cancelled'; readonly reason: CancelReason; readonly error?: unknown }
  | ({ readonly status: 'refused' } & Refusal)
  | { readonly status: 'ignored' };

/** What is known when an outcome is about to be dispatched. */
export interface RunOutcome {
  readonly ending: RunEnding;
  /** Whether another run is still going in this store. */
  readonly isPending: boolean;
  /** Whether one of those is in this run's group. */
  readonly isGroupPending: boolean;
}

export type Gate<Payload = unknown> = (
  run: RoutineRun<Payload>,
) => SagaGenerator<Refusal | undefined> | SagaGenerator<void>;

export type MetaMaker<Payload = unknown> = (
  run: RoutineRun<Payload>,
  outcome: RunOutcome | undefined,
) => object | undefined;

export interface Canceller {
  match(action: Action): boolean;
  groupOf?(action: Action): string;
}

/** What plugins have asked of a routine's watcher, through `routineToolsOf`. */
export interface Hooks {
  readonly triggerListeners: ((run: RoutineRun) => void)[];
  readonly gates: Gate[];
  readonly cancellers: Canceller[];
  readonly metaMakers: MetaMaker[];
  readonly endListeners: ((run: RoutineRun, ending: RunEnding) => void)[];
  groupOf?: (payload: unknown) => string;
  mapError?: (thrown: unknown) => unknown;
  started?: () => Action;
  creatorsTakeMeta?: boolean;
}

// A registered symbol is the same in the ESM and the CJS copy, and is not part of a routine's type.
export const HOOKS = /* @__PURE__ */ Symbol.for('typefit.routine');

export const createHooks = (): Hooks => ({
  triggerListeners: [],
  gates: [],
  cancellers: [],
  metaMakers: [],
  endListeners: [],
});
