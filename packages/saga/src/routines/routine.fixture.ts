import { onTestFinished, vi } from 'vitest';
import { createSagaStore } from '../effect/store.fixture.js';
import { createRoutine } from '../index.js';
import { countedPermissions } from '../permissions/permissions.fixture.js';

export const wait = (ms = 0) => vi.advanceTimersByTimeAsync(ms);

/** A routine named `job` on a real store, under fake timers. A test ends each of its `attempts`. */
export function startRoutine(options = {}, storeOptions = {}) {
  vi.useFakeTimers();
  onTestFinished(() => vi.useRealTimers());
  const attempts = [];
  const run = (payload, { signal }) =>
    new Promise((resolve, reject) => attempts.push({ payload, signal, resolve, reject }));
  const routine = createRoutine({ name: 'job', run, ...options });
  const permissions = countedPermissions(['job:run']);
  const context = { permissions };
  const store = createSagaStore({ reducer: routine.reducer, context, ...storeOptions });
  return {
    ...store,
    routine,
    attempts,
    permissions,
    watcher: store.run(routine.saga),
    trigger: (payload) => store.dispatch(routine.trigger(payload)),
    /** Never rejects, so that a test may look at it late. */
    request: (payload) =>
      routine.request(store.dispatch, payload).then(
        (value) => ({ value }),
        (error) => ({ error }),
      ),
    byKey: () => store.actions.reduce(routine.reducerByKey, {}),
    aborted: () => attempts.map(({ signal }) => signal.aborted),
    /** What the routine itself dispatched. */
    events: () =>
      store
        .types()
        .map((type) => type.replace('job/', ''))
        .filter((event) => !['trigger', 'cancel', 'started'].includes(event)),
  };
}
