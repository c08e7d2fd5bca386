import { channel, END } from 'redux-saga';
import * as plain from 'redux-saga/effects';
import { expect, test } from 'vitest';
import * as typefit from '../index.js';
import { createSagaStore, fail, never, outcomeOf } from './store.fixture.js';

const options = { effectMiddlewares: [typefit.plainYields] };
const closed = channel();
closed.close();

const sagas = {
  *watchers({ takeEvery, all, fork }, log) {
    yield takeEvery('a', () => log('first'));
    yield all([takeEvery('a', () => log('second')), fork(never)]);
    log('started');
  },
  *end({ take }, log) {
    for (let turn = 0; turn < 5; turn++) log((yield take('a')).type);
  },
  *context({ setContext, getContext }, log) {
    yield setContext({ name: 'kept' });
    log(yield getContext('name'));
  },
  *cancellation({ cancel, cancelled }, log) {
    try {
      yield cancel();
      log('went on');
    } finally {
      log(yield cancelled());
    }
  },
  *forks({ fork, cancel, call }, log) {
    const task = yield fork(never);
    yield cancel(task);
    log(task.isCancelled());
    try {
      yield call(fail, 'thrown');
    } catch (error) {
      log(error.message);
    }
  },
  *mixed({ takeEvery, flush }, log) {
    yield plain.all([takeEvery('a', () => log('heard'))]);
    log(yield flush(closed));
  },
};

function logOf(saga, effects, storeOptions) {
  const log = [];
  const store = createSagaStore(storeOptions);
  const task = store.run(saga, effects, (entry) => void log.push(entry));
  for (const action of [{ type: 'a' }, END]) store.dispatch(action);
  return [log, task.isRunning(), store.errors];
}

test.each(Object.entries(sagas))(
  'a plain yield means what it does in redux-saga: %s',
  (_, saga) => {
    const expected = logOf(saga, plain);
    expect(expected[0]).not.toEqual([]);
    expect(logOf(saga, typefit, options)).toEqual(expected);
  },
);

test('yield* means the same with it', async () => {
  const { all, flush } = typefit;
  expect(await outcomeOf(flush(closed), options)).toEqual([]);
  expect(await outcomeOf(all([flush(closed), null]), options)).toEqual([[], null]);
});
