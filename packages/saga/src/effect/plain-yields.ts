/**
 * An effect middleware under which a plain `yield` of an effect means what it does in redux-saga.
 * Without it, such an effect runs in a child task, so that `yield takeEvery(…)` never returns.
 *
 * @example
 * ```ts
 * import { plainYields } from '@typefit/saga';
 * import createSagaMiddleware from 'redux-saga';
 *
 * const sagas = createSagaMiddleware({ effectMiddlewares: [plainYields] });
 * ```
 */
export function plainYields(run: (effect: unknown) => void): (yielded: unknown) => void {
  return (yielded) => run(Object(yielded)['~effect'] ?? yielded);
}
