import type { Hooks } from '../model/hooks.js';
import type { Concurrency, Routine } from '../model/types.js';

/** All that a watcher needs of its routine. Every store that runs the routine shares it. */
export interface Watched {
  readonly actions: Omit<Routine<string, unknown, unknown, unknown>, 'name' | 'saga' | 'wrap'>;
  readonly concurrency: Concurrency;
  readonly hooks: Hooks;
  nextId(): string;
  /** The run inside all of its wrappers. */
  run: (payload: unknown) => unknown;
}
