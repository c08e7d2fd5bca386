import { expectRefusal } from '@typefit/testing/refusal';
import { channel } from 'redux-saga';
import * as plain from 'redux-saga/effects';
import { expectSaga, testSaga } from 'redux-saga-test-plan';
import * as matchers from 'redux-saga-test-plan/matchers';
import { throwError } from 'redux-saga-test-plan/providers';
import { expect, test, vi } from 'vitest';
import * as typefit from '../index.js';
import { createSagaStore, fail, outcomeOf } from './store.fixture.js';

const { all, call, fork, join, put, race, select, take, takeEvery } = typefit;
const [ours, theirs] = [{ ...typefit }, { ...plain }];
const double = (count) => count * 2;

test('every export of redux-saga/effects is here, and in effectsFor', () => {
  // Node adds these when it loads CJS as a module.
  const interop = ['default', '__esModule', 'module.exports'];
  const names = Object.keys(plain).filter((name) => !interop.includes(name));
  expect(names).toContain('takeEvery');
  expect(Object.keys(typefit)).toEqual(expect.arrayContaining(names));
  expect(Object.keys(typefit.effectsFor())).toEqual(expect.arrayContaining(names));
  expect(typefit).toMatchObject(typefit.effectsFor());
});

const task = { '@@redux-saga/TASK': true };
const messages = channel();

test.each(
  Object.entries({
    actionChannel: ['a'],
    apply: [{ double }, 'double', [1]],
    call: [double, 1],
    cancel: [[task]],
    cancelled: [],
    cps: [{ context: null, fn: double }, 1],
    debounce: [5, 'a', double, 1],
    delay: [5, 'a'],
    flush: [messages],
    fork: [double, 1],
    getContext: ['a'],
    join: [task],
    put: [messages, 0],
    putResolve: [{ type: 'a' }],
    retry: [2, 5, double, 1],
    select: [double, 1],
    setContext: [{ a: 1 }],
    spawn: [double, 1],
    take: [['a', double]],
    takeEvery: ['a', double, 1],
    takeLatest: [messages, double],
    takeLeading: ['a', double],
    takeMaybe: [],
    throttle: [5, 'a', double, 1],
  }),
)('%s equals redux-saga’s own effect, and yields it once', (name, args) => {
  expect([...ours[name](...args)]).toStrictEqual([theirs[name](...args)]);
  expect(ours[name](...args)).toStrictEqual(theirs[name](...args));
});

test('an effect ends as a generator does', () => {
  const effect = call(double, 1);
  effect.next();
  expect(effect.next(2)).toEqual({ done: true, value: 2 });
  expect(effect.next(3)).toEqual({ done: true, value: undefined });

  const returned = call(double, 1);
  expect(returned.return(4)).toEqual({ done: true, value: 4 });
  expect(returned.next().done).toBe(true);
  expect(() => call(double, 1).throw(new Error('no'))).toThrow('no');
});

test('a kept effect runs each time that a worker returns it', () => {
  const store = createSagaStore();
  const pong = put({ type: 'pong' });
  store.start(takeEvery('ping', () => pong));
  for (let round = 0; round < 3; round++) store.dispatch({ type: 'ping' });
  expect(store.types().filter((type) => type === 'pong')).toHaveLength(3);
});

test('a kept effect gives each overlapping run of a routine its result', () => {
  const store = createSagaStore();
  const answer = take('answer');
  const routine = typefit.createRoutine({ name: 'job', run: () => answer, concurrency: 'every' });
  store.run(routine.saga);
  for (const action of [routine.trigger(), routine.trigger(), { type: 'answer' }])
    store.dispatch(action);
  const results = store.actions.filter(routine.succeeded.match).map(({ payload }) => payload);
  expect(results).toEqual([{ type: 'answer' }, { type: 'answer' }]);
});

test('one effect can be run again, also by two sagas at once', () => {
  const store = createSagaStore();
  const next = take('a');
  function* twice() {
    return [(yield* next).id, (yield* next).id];
  }
  const tasks = [store.run(twice), store.run(twice)];
  for (const id of [1, 2]) store.dispatch({ type: 'a', id });
  expect(tasks.map((one) => one.result().join())).toEqual(['1,2', '1,2']);
});

test('an effect that a worker or a called function returns does run', async () => {
  const store = createSagaStore();
  store.start(takeEvery('ping', () => put({ type: 'pong' })));
  store.dispatch({ type: 'ping' });
  expect(store.types()).toEqual(['ping', 'pong']);
  expect(await outcomeOf(call(() => call(double, 2)))).toBe(4);
});

test('typed and plain sagas call each other', async () => {
  function* inner(count) {
    return yield plain.call(double, count);
  }
  function* middle(count) {
    return (yield* call(inner, count)) + (yield* inner(count));
  }
  function* outer() {
    return yield plain.all([plain.call(middle, 1), call(middle, 2)]);
  }
  expect(await outcomeOf(call(outer))).toEqual([4, 8]);
});

test('effects and plugins of another copy of the package work with this one', async () => {
  vi.resetModules();
  const other = await import('../index.js');
  expect(other.call).not.toBe(call);
  expect([...all([other.call(double, 1)])]).toEqual([plain.all([plain.call(double, 1)])]);

  const routine = typefit.createRoutine({ name: 'a', run: double, plugins: [other.withStatus] });
  const store = createSagaStore({ reducer: routine.reducer });
  store.run(routine.saga);
  store.dispatch(routine.trigger(1));
  expect(store.types()).toEqual(['a/trigger', 'a/started', 'a/succeeded']);
});

test('redux-saga-test-plan asserts on effects and provides them, also inside all and race', async () => {
  const load = () => fail('not provided');
  const getId = () => fail('not provided');
  function* saga() {
    const { step } = yield* take('go');
    const [id, { first }] = yield* all([select(getId), race({ first: call(load, step) })]);
    try {
      yield* call(load, 'broken');
    } catch (error) {
      yield* put({ type: 'done', id, first, message: error.message });
    }
    return yield* join(yield* fork(double, 1));
  }
  const { effects } = await expectSaga(saga)
    .provide([
      [matchers.select.selector(getId), 7],
      [plain.call(load, 1), 'one'],
      [matchers.call.fn(load), throwError(new Error('provided'))],
      [plain.fork(double, 1), task],
      [matchers.join(task), 2],
    ])
    .dispatch({ type: 'go', step: 1 })
    .call(load, 1)
    .put({ type: 'done', id: 7, first: 'one', message: 'provided' })
    .returns(2)
    .run();
  expect(effects.take).toEqual([plain.take('go')]);
  testSaga(saga).next().take('go').next({ step: 1 });
});

test('a test may build its providers and expected effects from this package', async () => {
  const load = () => fail('not provided');
  function* saga() {
    return [yield* call(load, 1), ...(yield* all([select(load), typefit.flush(messages)]))];
  }
  await expectSaga(saga)
    .provide([
      [call(load, 1), 'called'],
      [select(load), 'selected'],
      [typefit.flush(messages), ['flushed']],
    ])
    .returns(['called', 'selected', ['flushed']])
    .run();
  testSaga(saga)
    .next()
    .call(load, 1)
    .next()
    .all([select(load), typefit.flush(messages)]);
  expect(saga().next().value).not.toEqual(call(load, 2));
});

test.each([
  ['call', [undefined], 'must be a function, but got undefined'],
  ['call', [async function* () {}], 'not both'],
  ['call', [[{}, 'save']], 'got "save"'],
  ['fork', [call(double, 1)], 'must be a function'],
  ['apply', [null, double, 1], 'args must be an array'],
  ['retry', ['3', 1, double], 'maxTries must be a number'],
  ['delay', [], 'ms must be a number'],
  ['callAbortable', [Promise.resolve()], 'fn must be a function'],
  ['take', [undefined], 'pattern must be'],
  ['take', [['a', { type: 'b' }]], 'pattern must be'],
  ['actionChannel', ['a', 5], 'buffer must be'],
  ['flush', ['a'], 'channel must be'],
  ['put', [typefit.createRoutine({ name: 'a', run() {} }).cancel], 'when it is called'],
  ['put', [undefined], 'action must be an object'],
  ['put', [messages, undefined], 'A message must be'],
  ['put', ['a', 1], 'channel must be'],
  ['select', [undefined], 'selector must be a function'],
  ['getContext', [1], 'name must be a string'],
  ['setContext', ['a'], 'properties must be an object'],
  ['cancel', [undefined], 'A task must be'],
  ['join', [[task, null]], 'A task must be'],
  ['all', [call(double, 1)], 'an array or a record'],
  ['race', [Promise.resolve()], 'an array or a record'],
  ['takeEvery', ['a'], 'worker must be a function'],
  ['debounce', ['a', double], 'ms must be a number'],
  ['takeLatestBy', ['a', 'id', double], 'keyOf must be a function'],
  ['requirePermission', [['a']], 'key must be a string'],
  ['waitForPermission', [], 'key must be a string'],
  ['pick', [[]], 'table must be'],
])('%s refuses bad arguments (%#)', (name, args, message) => {
  expectRefusal(() => ours[name](...args), 'invalid-argument', message);
});
