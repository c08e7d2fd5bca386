import type { Action } from '../actions/action.js';
import { checkSource } from '../actions/pattern.js';
import { take } from '../actions/take.js';
import { call, fork } from '../calls/calls.js';
import { checkFunction } from '../effect/checks.js';
import type { SagaGenerator } from '../effect/types.js';
import type { FixedTask } from '../tasks/fixed-task.js';
import { cancel } from '../tasks/tasks.js';
import type { KeyedWatcher } from './types.js';

type Winner = 'latest' | 'leading';

/** A key is busy from just before its worker's task exists, since a worker may end at once. */
interface Busy {
  task?: FixedTask<void>;
}

type WatchArgs = [
  pattern: string,
  keyOf: (action: Action) => unknown,
  worker: (...args: unknown[]) => unknown,
  ...args: unknown[],
];

function* watchByKey(
  winner: Winner,
  ...[pattern, keyOf, worker, ...args]: WatchArgs
): SagaGenerator<void> {
  const busyKeys = new Map<unknown, Busy>();

  function* work(key: unknown, busy: Busy, action: Action): SagaGenerator<void> {
    try {
      yield* call(worker, ...args, action);
    } finally {
      // A cancelled worker may get here after the next one has taken its key.
      if (busyKeys.get(key) === busy) busyKeys.delete(key);
    }
  }

  while (true) {
    const action = yield* take(pattern);
    const key = keyOf(action);
    const earlier = busyKeys.get(key);
    if (earlier && winner === 'leading') continue;
    if (earlier?.task) yield* cancel(earlier.task);
    const busy: Busy = {};
    busyKeys.set(key, busy);
    busy.task = yield* fork(work, key, busy, action);
  }
}

function startWatching(winner: Winner, args: WatchArgs): SagaGenerator<FixedTask<void>> {
  checkSource(args[0]);
  checkFunction('keyOf', args[1]);
  checkFunction('worker', args[2]);
  return fork(watchByKey, winner, ...args);
}

/**
 * `takeLatest` for each key: an action cancels only the worker with the same key.
 *
 * @example
 * ```ts
 * import { takeLatestBy } from '@typefit/saga';
 *
 * type Opened = { type: 'doc/opened'; id: string };
 * const load = ({ id }: Opened) => fetch(`/docs/${id}`);
 *
 * function* watchDocs() {
 *   yield* takeLatestBy('doc/opened', ({ id }) => id, load);
 * }
 * ```
 */
export const takeLatestBy = ((...args: WatchArgs) => startWatching('latest', args)) as KeyedWatcher;

/**
 * `takeLeading` for each key: an action is ignored only while a worker with the same key runs.
 *
 * @example
 * ```ts
 * import { takeLeadingBy } from '@typefit/saga';
 *
 * type Paid = { type: 'order/paid'; id: string };
 * const ship = ({ id }: Paid) => fetch(`/orders/${id}/ship`, { method: 'POST' });
 *
 * function* watchOrders() {
 *   yield* takeLeadingBy('order/paid', ({ id }) => id, ship);
 * }
 * ```
 */
export const takeLeadingBy = ((...args: WatchArgs) =>
  startWatching('leading', args)) as KeyedWatcher;
