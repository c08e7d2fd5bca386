import { configureStore } from '@reduxjs/toolkit';
import createSagaMiddleware, { END } from 'redux-saga';
import { expect, test, vi } from 'vitest';
import { fail } from '../../effect/store.fixture.js';
import {
  call,
  createRoutine,
  take,
  withPermission,
  withRequests,
  withRetry,
  withStatus,
} from '../../index.js';
import { startRoutine, wait } from '../routine.fixture.js';

const start = (options, storeOptions) =>
  startRoutine({ plugins: [withRequests], permission: 'job:run', ...options }, storeOptions);

test('each action of a run names it and its payload, and survives JSON', async () => {
  const plugins = [withRetry, withPermission, withRequests];
  const job = start({ plugins, retries: 1, concurrency: 'every' });
  for (const payload of ['a', 'b', undefined]) job.trigger(payload);
  job.attempts[0].resolve(1);
  job.attempts[1].reject(new Error('again'));
  await wait();
  job.permissions.update({ grants: [] });
  job.trigger('c');

  const reports = job.actions.filter(({ meta }) => meta);
  const runIds = [...new Set(reports.map(({ meta }) => meta.runId))];
  const linesOf = (runId) =>
    reports
      .filter(({ meta }) => meta.runId === runId)
      .map(({ type, meta: { runId: _, ...rest } }) =>
        [type.slice(4), ...Object.values(rest)].join(),
      );
  expect(runIds.map(linesOf)).toEqual([
    ['started,a', 'succeeded,a'],
    ['started,b', 'retrying,b', 'denied,b', 'cancelled,b,revoked'],
    ['started', 'denied', 'cancelled,revoked'],
    ['denied,c'],
  ]);
  expect(JSON.parse(JSON.stringify(job.actions))).toStrictEqual(job.actions);
});

test('a creator takes a meta, but only with the plugin', () => {
  const meta = { runId: '1', payload: 2 };
  const { succeeded, started } = start().routine;
  expect([succeeded(1, meta).meta, started(meta).meta]).toEqual([meta, meta]);
  expect([1].map(succeeded)).toStrictEqual([{ type: 'job/succeeded', payload: 1 }]);
  expect(start({ plugins: [withStatus] }).routine.cancelled(meta)).not.toHaveProperty('meta');
});

test('request gives the result once the store has it, and rejects with the very value thrown', async () => {
  const job = start({ plugins: [withRequests, withStatus], concurrency: 'every' });
  const answers = [job.request('a'), job.request('b'), job.request('c')];
  const thrown = { status: 409 };
  job.attempts[2].reject(undefined);
  job.attempts[1].reject(thrown);
  job.attempts[0].resolve('saved');
  expect(await answers[0]).toEqual({ value: 'saved' });
  expect(job.getState().status).toBe('succeeded');
  expect((await answers[1]).error).toBe(thrown);
  expect(await answers[2]).toStrictEqual({ error: undefined });
});

const aborted = { name: 'AbortError' };
const denied = { code: 'permission-denied', message: expect.stringContaining('"job:run"') };
const revoke = (job) => job.permissions.update({ grants: [] });

test.each([
  ['cancelled', {}, (job) => job.dispatch(job.routine.cancel()), aborted],
  ['superseded', {}, (job) => job.trigger(), aborted],
  ['cancelled', {}, (job) => job.watcher.cancel(), aborted],
  ['cancelled', { run: () => take('ready') }, (job) => job.dispatch(END), aborted],
  ['revoked', { plugins: [withPermission, withRequests] }, revoke, denied],
])('a request that is %s rejects (%#)', async (reason, options, end, error) => {
  const job = start(options);
  const answer = job.request();
  end(job);
  expect(await answer).toMatchObject({ error });
  expect(job.actions.find(job.routine.cancelled.match).meta.reason).toBe(reason);
});

test.each([
  [{ concurrency: 'leading' }, (job) => job.trigger(), aborted],
  [{ plugins: [withRequests, withPermission] }, revoke, denied],
  [{}, (job) => job.watcher.cancel(), { code: 'missing-watcher' }],
  [{}, (job) => job.dispatch(END), { code: 'missing-watcher' }],
])('a request that starts no run rejects (%#)', async (options, prepare, error) => {
  const job = start(options);
  prepare(job);
  expect(await job.request()).toMatchObject({ error });
});

test('a bad or throwing dispatch rejects, and a reducer that throws on the outcome does not', async () => {
  const reducer = (_, { type }) => type === 'job/succeeded' && fail('reducer');
  const { routine, request, errors } = start({ run: () => 1 }, { reducer });
  await expect(routine.request('doc')).rejects.toMatchObject({ code: 'invalid-argument' });
  await expect(routine.request(() => fail('full'))).rejects.toThrow('full');
  expect([await request(), errors]).toEqual([{ value: 1 }, [new Error('reducer')]]);
});

test('request works from a saga, and through middleware that copies actions', async () => {
  const complaints = vi.spyOn(console, 'error');
  const double = createRoutine({ name: 'double', run: (n) => n * 2, plugins: [withRequests] });
  const sagas = createSagaMiddleware();
  const copying = () => (next) => (action) => next(JSON.parse(JSON.stringify(action)));
  const middleware = (defaults) => defaults().concat(copying, sagas);
  const { dispatch } = configureStore({ reducer: () => null, middleware });
  sagas.run(double.saga);
  const caller = sagas.run(function* () {
    return yield* call(double.request, dispatch, yield* call(double.request, dispatch, 1));
  });
  expect(await caller.toPromise()).toBe(4);
  expect(complaints).not.toHaveBeenCalled();
});

test('after a hot reload, the old copy of a routine is answered by the new one', async () => {
  const job = start({ run: () => 'new' });
  const old = createRoutine({ name: 'job', run: () => 'old', plugins: [withRequests] });
  expect(await old.request(job.dispatch)).toBe('new');
});

test('two stores never get each other’s results, nor does a replayed trigger settle anything', async () => {
  const first = start();
  const second = start();
  second.watcher.cancel();
  const { request, saga } = first.routine;
  await expect(request(second.dispatch)).rejects.toMatchObject({ code: 'missing-watcher' });

  second.run(saga);
  const answers = [request(first.dispatch)];
  second.dispatch({ ...first.actions[0] });
  answers.push(request(second.dispatch));
  for (const [at, { resolve }] of [...first.attempts.entries()].reverse()) resolve(at);
  expect(await Promise.all(answers)).toEqual([0, 2]);
});
