import { channel } from 'redux-saga';
import { expect, onTestFinished, test, vi } from 'vitest';
import { createSagaStore, fail } from '../effect/store.fixture.js';
import {
  cancelled,
  debounce,
  take,
  takeEvery,
  takeLatest,
  takeLatestBy,
  takeLeading,
  takeLeadingBy,
  throttle,
} from '../index.js';

const keyOf = ({ key }) => key;

test.each([
  ['takeEvery', takeEvery, []],
  ['takeLatest', takeLatest, []],
  ['takeLeading', takeLeading, []],
  ['throttle', throttle, [5]],
  ['debounce', debounce, [5]],
  ['takeLatestBy', (type, ...rest) => takeLatestBy(type, keyOf, ...rest), []],
  ['takeLeadingBy', (type, ...rest) => takeLeadingBy(type, keyOf, ...rest), []],
])('%s passes extra arguments before the action, and gives its task', async (_, watcher, lead) => {
  vi.useFakeTimers();
  onTestFinished(() => vi.useRealTimers());
  const store = createSagaStore();
  const worker = vi.fn();
  let task: unknown;
  store.run(function* () {
    task = yield* watcher(...lead, 'a', worker, 'extra');
  });
  store.dispatch({ type: 'a' });
  await vi.runAllTimersAsync();
  task.cancel();
  store.dispatch({ type: 'a' });
  await vi.runAllTimersAsync();
  expect(worker.mock.calls).toEqual([['extra', { type: 'a' }]]);
});

function watchJobs(watcher) {
  const store = createSagaStore();
  const log = [];
  function* worker({ id }) {
    try {
      log.push(`start ${id}`);
      yield* take(`finish ${id}`);
    } finally {
      log.push(`${(yield* cancelled()) ? 'cancel' : 'end'} ${id}`);
    }
  }
  const task = store.start(watcher('job', keyOf, worker));
  const add = (key, id) => store.dispatch({ type: 'job', key, id });
  return { log, task, add, finish: (id) => store.dispatch({ type: `finish ${id}` }) };
}

test('takeLatestBy cancels only the same key', () => {
  const { log, task, add } = watchJobs(takeLatestBy);
  add('__proto__', 1);
  add('constructor', 2);
  add('__proto__', 3);
  add('__proto__', 4);
  task.cancel();
  expect(log.join()).toBe('start 1,start 2,cancel 1,start 3,cancel 3,start 4,cancel 2,cancel 4');
});

test('takeLeadingBy ignores a busy key, and frees it when its worker ends', () => {
  const { log, add, finish } = watchJobs(takeLeadingBy);
  add(1, 1);
  add('1', 2);
  add(1, 3);
  finish(1);
  add(1, 4);
  expect(log).toEqual(['start 1', 'start 2', 'end 1', 'start 4']);
});

test('a worker that ends at once leaves its key free, and a channel is a source', () => {
  const messages = channel();
  const worker = vi.fn();
  createSagaStore().start(takeLeadingBy(messages, String, worker));
  messages.put(1);
  messages.put(1);
  expect(worker).toHaveBeenCalledTimes(2);
});

test('a keyed worker’s error ends the watcher, as with takeLatest', () => {
  const store = createSagaStore();
  store.start(takeLatestBy('a', keyOf, () => fail('no')));
  store.dispatch({ type: 'a' });
  expect(store.errors).toEqual([new Error('no')]);
});
