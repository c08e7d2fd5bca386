import { channel, END } from 'redux-saga';
import { expect, test } from 'vitest';
import { added, renamed } from '../effect/app.fixture.js';
import { createSagaStore, outcomeOf } from '../effect/store.fixture.js';
import {
  actionChannel,
  flush,
  getContext,
  put,
  putResolve,
  select,
  setContext,
  take,
  takeMaybe,
} from '../index.js';

test('take gives either creator’s action, and takeMaybe also END', () => {
  const store = createSagaStore();
  const tasks = [store.start(take([added, renamed])), store.start(takeMaybe(added))];
  for (const action of [{ type: 'other' }, renamed('a'), END]) store.dispatch(action);
  expect(tasks.map((task) => task.result())).toEqual([renamed('a'), END]);
});

test('put gives the action, and putResolve a thunk’s value', async () => {
  expect(await outcomeOf(put(added(1)))).toEqual(added(1));
  expect(await outcomeOf(put(channel(), 1))).toBeUndefined();
  expect(await outcomeOf(putResolve(async () => 2))).toBe(2);
});

test('flush gives a list, even from a closed channel', async () => {
  function* saga() {
    const queue = yield* actionChannel(added);
    yield* put(added(1));
    queue.close();
    return [yield* flush(queue), yield* flush(queue)];
  }
  expect(await outcomeOf(saga())).toEqual([[added(1)], []]);
});

test('select and the context', async () => {
  function* saga() {
    yield* setContext({ index: 1 });
    return [yield* select(), yield* select((state, at) => state[at], yield* getContext('index'))];
  }
  expect(await outcomeOf(saga(), { reducer: () => 'ab' })).toEqual(['ab', 'b']);
});
