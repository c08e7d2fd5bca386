import { refuse } from '@typefit/core';
import type { Action } from 'redux-saga';
import type { SagaGenerator } from '../effect/types.js';

/** What a wrapper cannot do from its place among the plugins, and so asks of the watcher. */
export interface Lifecycle {
  /** Each is asked before a run exists, and must not wait. An action that it gives is a refusal. */
  readonly gates: (() => SagaGenerator<Action | undefined>)[];
  /** If set, it opens each run, and an outcome says whether other runs are still pending. */
  started?: () => Action;
}

// A registered symbol is the same in the ESM and the CJS copy, and is not part of a routine's type.
export const LIFECYCLE = /* @__PURE__ */ Symbol.for('typefit.routine');

export function lifecycleOf(host: object): Lifecycle {
  return (
    Object(host)[LIFECYCLE] ?? refuse("This plugin's host", 'a routine', host, 'invalid-plugin')
  );
}
