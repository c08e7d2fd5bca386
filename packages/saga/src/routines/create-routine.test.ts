import { expectRefusal } from '@typefit/testing/refusal';
import { channel, END } from 'redux-saga';
import { expectSaga } from 'redux-saga-test-plan';
import * as matchers from 'redux-saga-test-plan/matchers';
import { expect, test } from 'vitest';
import { fail, never } from '../effect/store.fixture.js';
import {
  all,
  call,
  cancel,
  createRoutine,
  fork,
  put,
  race,
  select,
  take,
  withRetry,
  withStatus,
  withTimeout,
} from '../index.js';
import { startRoutine, wait } from './routine.fixture.js';

test('a creator has a type, a match and its own toString', () => {
  const { trigger, cancel } = createRoutine({ name: 'doc/save', run() {} });
  const { match } = trigger;
  expect([trigger.type, `${trigger}`]).toEqual(['doc/save/trigger', 'doc/save/trigger']);
  expect([trigger(0), cancel(), null].map(match)).toEqual([true, false, false]);
  expect(trigger(0)).toStrictEqual({ type: 'doc/save/trigger', payload: 0 });
  expect(trigger()).toStrictEqual({ type: 'doc/save/trigger' });
  expect(cancel(new Event('click'))).toStrictEqual({ type: 'doc/save/cancel' });
});

test.each([
  (count) => count + 1,
  async (count) => count + 1,
  function* (count) {
    return yield* call(async () => count + 1);
  },
])('a plain, an async and a generator run succeed (%#)', async (run) => {
  const { routine, trigger, dispatch, actions } = startRoutine({ run });
  dispatch({ type: 'other' });
  trigger(1);
  await wait();
  expect(actions.slice(1)).toStrictEqual([routine.trigger(1), routine.succeeded(2)]);
});

const saying = (held) => ({ name: 'Error', message: `The run threw ${held}.` });
const unreadable = Object.defineProperty({}, 'message', { get: fail });
const circular = {};
circular.self = circular;

test.each([
  [new RangeError('too far'), { name: 'RangeError', message: 'too far' }],
  ['text', { name: 'Error', message: 'text' }],
  [undefined, { name: 'Error', message: 'undefined' }],
  [
    { name: 1, message: 'bare', more: 2n },
    { name: 'Error', message: 'bare' },
  ],
  [unreadable, { name: 'Error', message: expect.stringContaining('cannot be read') }],
  [Object.create(null), saying('{}')],
  [{ status: 404 }, saying('{ status: 404 }')],
  [[{ id: 2n }], saying('[{ id: 2 }]')],
  [circular, saying('{ self: { self: … } }')],
  [
    { data: { why: 'taken' }, config: { headers: { authorization: 'secret' } }, status: 409 },
    saying('{ status: 409, data: { why: "taken" }, config: { headers: … } }'),
  ],
  [new Response('', { status: 503 }), { name: 'Error', message: expect.stringContaining('503') }],
])('a failure becomes plain data, and ends nothing else (%#)', async (thrown, payload) => {
  const { trigger, attempts, actions, aborted } = startRoutine({ concurrency: 'every' });
  trigger();
  trigger();
  attempts[0].reject(thrown);
  attempts[1].resolve(1);
  await wait();
  trigger();
  expect(actions.slice(2, 4)).toEqual([
    { type: 'job/failed', payload },
    { type: 'job/succeeded', payload: 1 },
  ]);
  expect(aborted()).toEqual([true, false, false]);
});

test.each([
  [undefined, ['cancelled', 'succeeded'], [true, false]],
  ['every', ['succeeded', 'succeeded'], [false, false]],
  ['leading', ['succeeded'], [false]],
])('two triggers under concurrency %s', async (concurrency, outcomes, aborts) => {
  const { trigger, attempts, events, aborted } = startRoutine({ concurrency });
  trigger();
  trigger();
  for (const { resolve } of attempts) resolve();
  await wait();
  expect([events(), aborted()]).toEqual([outcomes, aborts]);
  trigger();
  expect(attempts).toHaveLength(aborts.length + 1);
});

test('cancel() and the watcher’s cancellation end every run', async () => {
  const job = startRoutine({ concurrency: 'every' });
  job.trigger();
  job.trigger();
  job.dispatch(job.routine.cancel());
  job.dispatch(job.routine.cancel());
  job.trigger();
  job.watcher.cancel();
  for (const { reject } of job.attempts) reject(new Error('late'));
  await wait();
  expect(job.events()).toEqual(['cancelled', 'cancelled', 'cancelled']);
  expect(job.aborted()).toEqual([true, true, true]);
});

test('no trigger is missed among several that a saga puts at once', () => {
  const { routine, start, events } = startRoutine({ run: never });
  start(all([1, 2, 3].map((id) => put(routine.trigger(id)))));
  expect(events()).toEqual(['cancelled', 'cancelled']);
});

test('a run may cancel itself, and its fork may fail', () => {
  const { trigger, events, watcher } = startRoutine({ run: (effect) => effect });
  trigger(cancel());
  trigger(fork(fail, 'no'));
  expect([events(), watcher.isRunning()]).toEqual([['cancelled', 'failed'], true]);
});

test('clean-up that throws is reported, and stops neither other clean-up nor the watcher', () => {
  const seen = [];
  function* untidy(work, signal) {
    try {
      yield* call(work);
    } finally {
      seen.push(signal?.aborted);
      fail('untidy');
    }
  }
  const job = startRoutine({
    run: (_, { signal }) => call(untidy, never, signal),
    plugins: [withTimeout, (host) => host.wrap((next) => () => untidy(next))],
    timeoutMs: 10,
  });
  job.trigger();
  job.trigger();
  expect(seen).toEqual([true, undefined]);
  expect([job.events(), job.watcher.isRunning()]).toEqual([['cancelled'], true]);
  expect(job.errors).toEqual([new Error('untidy'), new Error('untidy')]);
});

test('a reducer that throws on an outcome is reported, and the watcher goes on', () => {
  const reducer = (_, { type }) => type === 'job/succeeded' && fail('reducer');
  const { trigger, events, errors } = startRoutine({ run() {} }, { reducer });
  trigger();
  trigger();
  expect([events(), errors.length]).toEqual([['succeeded', 'succeeded'], 2]);
});

test('after END the watcher waits for its runs', async () => {
  const { trigger, dispatch, attempts, events, watcher } = startRoutine();
  trigger();
  dispatch(END);
  attempts[0].resolve();
  await watcher.toPromise();
  expect(events()).toEqual([END.type, 'succeeded']);
});

const closed = channel();
closed.close();
const waitingWrapper = (host) =>
  host.wrap(
    (next) =>
      function* (payload) {
        yield* take('online');
        return yield* next(payload);
      },
  );

test.each([
  { run: () => take('ready') },
  { run: () => take(closed) },
  { run: () => race([take('ready'), never()]) },
  {
    *run() {
      try {
        return yield* take('ready');
      } finally {
        yield* select();
      }
    },
    plugins: [withTimeout, withRetry],
  },
  { plugins: [waitingWrapper] },
  { plugins: [waitingWrapper, withTimeout] },
])('a run that END cuts short is cancelled (%#)', (options) => {
  const job = startRoutine({ timeoutMs: 50, retries: 1, ...options });
  job.trigger();
  job.dispatch(END);
  expect(job.events().filter((event) => event !== END.type)).toEqual(['cancelled']);
  expect([job.watcher.isRunning(), job.errors]).toEqual([false, []]);
});

test.each([
  ['succeeded', (job) => [job.routine.trigger(), END]],
  ['idle', (job) => [job.routine.trigger(), job.routine.cancel(), END]],
])('the store is %s by the time that the watcher ends', async (status, actionsOf) => {
  const job = startRoutine({ run: async () => 1, plugins: [withStatus] });
  job.watcher.cancel();
  const root = job.run(function* () {
    yield* call(job.routine.saga);
    return (yield* select()).status;
  });
  job.start(all(actionsOf(job).map((action) => put(action))));
  expect(await root.toPromise()).toBe(status);
});

test('providers, monitors and effect middleware see a call of run', async () => {
  const run = () => fail('not provided');
  const routine = createRoutine({ name: 'job', run, plugins: [withTimeout], timeoutMs: 1000 });
  await expectSaga(routine.saga)
    .provide([[matchers.call.fn(run), 'provided']])
    .dispatch(routine.trigger())
    .put(routine.succeeded('provided'))
    .silentRun(20);

  const seen = [];
  const isRun = (effect) => effect?.type === 'CALL' && effect.payload.fn === run;
  const effectTriggered = ({ effect }) => isRun(effect) && seen.push(effect.payload.args[0]);
  const effectMiddlewares = [(next) => (effect) => next(isRun(effect) ? 'stub' : effect)];
  const job = startRoutine({ run }, { sagaMonitor: { effectTriggered }, effectMiddlewares });
  job.trigger(7);
  expect([seen, job.actions[1]]).toEqual([[7], routine.succeeded('stub')]);
});

test('one routine serves two stores apart', () => {
  const first = startRoutine();
  const second = startRoutine();
  second.watcher.cancel();
  second.run(first.routine.saga);
  first.trigger();
  second.trigger();
  expect(first.aborted()).toEqual([false, false]);
});

test('a later plugin wraps the earlier ones, and a preset’s come first', () => {
  const tagging =
    (tag) =>
    ({ wrap }) =>
      wrap(
        (next) =>
          function* (text) {
            return `${yield* next(text + tag)}${tag}`;
          },
      );
  const options = { name: 'job', run: (text) => `${text}|`, plugins: [tagging('b')] };
  const routine = createRoutine.with(tagging('a'))(options);
  const { run, dispatch, actions, watcher } = startRoutine();
  watcher.cancel();
  run(routine.saga);
  dispatch(routine.trigger(''));
  expect(actions[1].payload).toBe('ba|ab');
});

test('redux-saga-test-plan can provide what a run calls', async () => {
  const load = () => fail('not provided');
  const routine = createRoutine({
    name: 'job',
    run: (id) => call(load, id),
    plugins: [withTimeout, withRetry],
    timeoutMs: 1000,
    retries: 1,
  });
  const { effects } = await expectSaga(routine.saga)
    .provide([[matchers.call.fn(load), 'provided']])
    .dispatch(routine.trigger(1))
    .put(routine.succeeded('provided'))
    .silentRun(20);
  expect(effects.put).toBeUndefined();
});

test.each([
  [{ name: '' }, 'name must be'],
  [{ run: undefined }, 'run must be a function'],
  [{ async *run() {} }, 'run must be a function* or an async function'],
  [{ concurrency: 'all' }, 'concurrency must be'],
  [{ plugins: [(host) => host.wrap()] }, 'A wrapper must be a function'],
  [{ plugins: [(host) => host.wrap(() => {})] }, "A wrapper's result must be a function"],
])('a bad option is refused by name (%#)', (bad, message) => {
  expectRefusal(() => createRoutine({ name: 'a', run() {}, ...bad }), 'invalid-argument', message);
});
