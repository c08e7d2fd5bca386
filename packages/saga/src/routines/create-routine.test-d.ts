import { configureStore } from '@reduxjs/toolkit';
import createSagaMiddleware from 'redux-saga';
import { expectTypeOf, test } from 'vitest';
import { resultOf, type User } from '../effect/app.fixture.js';
import {
  type AnyRoutine,
  call,
  createRoutine,
  type DependentPlugin,
  type PayloadOf,
  type PluginTypes,
  type ResultOf,
  type Routine,
  type RoutineError,
  type RoutineState,
  type SagaGenerator,
  take,
  withPermission,
  withRetry,
  withStatus,
  withTimeout,
} from '../index.js';

declare function load(id: number, signal?: AbortSignal): Promise<User>;
declare const flag: boolean;
const options = { name: 'user', run: (id: number) => load(id) } as const;

test('the actions follow from the name and from run', () => {
  const user = createRoutine({
    name: 'user',
    run: (id: number, { signal }) => load(id, signal),
    plugins: [withTimeout, withRetry, withPermission, withStatus],
    timeoutMs: 1,
    retries: 1,
    permission: 'a',
    shouldRetry(error, attempt) {
      expectTypeOf(error).toBeUnknown();
      return attempt < 2;
    },
  });
  expectTypeOf(user.trigger(1)).toEqualTypeOf<{ type: 'user/trigger'; payload: number }>();
  expectTypeOf(user.cancel()).toEqualTypeOf<{ type: 'user/cancel' }>();
  expectTypeOf(user.denied.type).toEqualTypeOf<'user/denied'>();
  expectTypeOf(resultOf(take(user.succeeded))).toEqualTypeOf<{
    type: 'user/succeeded';
    payload: User;
  }>();
  expectTypeOf(resultOf(take(user.failed)).payload).toEqualTypeOf<RoutineError>();
  expectTypeOf(resultOf(take(user.retrying.match))).toEqualTypeOf<{
    type: 'user/retrying';
    payload: { attempt: number; error: RoutineError };
  }>();
  // @ts-expect-error another payload
  user.trigger('1');
  // @ts-expect-error no payload
  user.trigger();

  const store = configureStore({ reducer: { user: user.reducer } });
  store.dispatch(user.trigger(1));
  createSagaMiddleware().run(user.saga);
  const state = store.getState().user;
  expectTypeOf(state).toEqualTypeOf<RoutineState<User>>();
  if (state.status === 'succeeded') expectTypeOf(state.result).toEqualTypeOf<User>();
});

test('run may be plain or a generator, and may take no payload', () => {
  const plain = createRoutine({ name: 'a', run: () => 1 });
  const unread = createRoutine({ name: 'a', run: (_, { signal }) => load(1, signal) });
  const saga = createRoutine({
    name: 'a',
    *run(id: number, { signal }) {
      return yield* call(load, id, signal);
    },
  });
  expectTypeOf<ResultOf<typeof plain>>().toEqualTypeOf<number>();
  expectTypeOf<ResultOf<typeof saga>>().toEqualTypeOf<User>();
  expectTypeOf<PayloadOf<typeof saga>>().toEqualTypeOf<number>();
  plain.trigger();
  unread.trigger();
  // @ts-expect-error it takes none
  plain.trigger(1);
});

test('options and properties come and go with their plugins', () => {
  // @ts-expect-error no plugin
  createRoutine(options).reducer;
  // @ts-expect-error no plugin
  createRoutine({ ...options, retries: 1 });
  // @ts-expect-error no plugin
  createRoutine({ name: 'a', run: (id: number, { signal }) => load(id, signal), retries: 1 });
  // @ts-expect-error no option
  createRoutine({ ...options, plugins: [withTimeout] });
  // @ts-expect-error twice
  createRoutine({ ...options, plugins: [withStatus, withStatus] });
  // @ts-expect-error no such mode
  createRoutine({ ...options, concurrency: 'all' });
  expectTypeOf(createRoutine({ ...options, plugins: [flag && withStatus] }).reducer).toBeNullable();
});

test('a preset keeps the types of each routine', () => {
  const createTracked = createRoutine.with(withRetry).with(withStatus);
  const user = createTracked({ ...options, retries: 1, plugins: [withTimeout], timeoutMs: 1 });
  expectTypeOf(user.reducer).returns.toEqualTypeOf<RoutineState<User>>();
  expectTypeOf(user.retrying.type).toEqualTypeOf<'user/retrying'>();
  // @ts-expect-error no option
  createTracked(options);
});

test('a plugin for one payload and result fits only those', () => {
  function withGuest(host: Routine<string, number, User>) {
    host.wrap(
      (next) =>
        function* (id) {
          return id === 0 ? { name: 'Guest' } : yield* next(id);
        },
    );
  }
  type Load = (id: number) => SagaGenerator<User>;
  const spelledOut = (_: { wrap: (wrapper: (next: Load) => Load) => void }) => {};

  createRoutine({ ...options, plugins: [withGuest, spelledOut] });
  createRoutine.with(withGuest)(options);
  createRoutine({
    name: 'a',
    run: (id: number, { signal }) => load(id, signal),
    plugins: [withGuest],
  });
  // @ts-expect-error another result
  createRoutine({ name: 'a', run: (id: number, _) => id, plugins: [withGuest] });
  // @ts-expect-error another payload
  createRoutine({ name: 'a', run: (name: string) => ({ name }), plugins: [withGuest] });
});

test('a plugin for any routine cannot invent a result, and can depend on its type', () => {
  interface FallbackTypes extends PluginTypes {
    needs: AnyRoutine;
    options: Record<'fallback', ResultOf<this['host']>>;
    adds: Record<'last', PayloadOf<this['host']> | undefined>;
  }
  const withFallback = {} as DependentPlugin<FallbackTypes>;
  const user = createRoutine({
    name: 'user',
    run: (id: number, { signal }) => load(id, signal),
    plugins: [withFallback],
    fallback: { name: 'Guest' },
  });
  expectTypeOf(user.last).toEqualTypeOf<number | undefined>();
  // @ts-expect-error another result
  createRoutine({ ...options, plugins: [withFallback], fallback: 1 });
  // @ts-expect-error another result
  ({}) as AnyRoutine['wrap'] satisfies (wrapper: () => () => SagaGenerator<1>) => void;
});

test('a callback option gets the result’s type', () => {
  interface ReportTypes extends PluginTypes {
    needs: AnyRoutine;
    options: Report<ResultOf<this['host']>>;
  }
  type Report<Result> = { report: (result: Result) => void };
  const withReport = {} as DependentPlugin<ReportTypes>;
  createRoutine({
    ...options,
    plugins: [withReport],
    report: (result) => expectTypeOf(result).toEqualTypeOf<User>(),
  });
  // The compiler reads this `run` only after it has typed the callback.
  createRoutine({
    name: 'user',
    run: (id: number, { signal }) => load(id, signal),
    plugins: [withReport],
    report: (result) => expectTypeOf(result).toBeUnknown(),
  });
});
