import { configureStore, createReducer } from '@reduxjs/toolkit';
import { expectTypeOf, test } from 'vitest';
import { resultOf, type User } from '../../effect/app.fixture.js';
import {
  type AnyRoutine,
  call,
  createRoutine,
  type DependentPlugin,
  type ErrorOf,
  type MetaOf,
  type PluginTypes,
  type Routine,
  type RoutineError,
  type RoutineState,
  routineToolsOf,
  take,
  takeEvery,
  withErrors,
  withKey,
  withPermission,
  withRequests,
  withRetry,
  withStatus,
} from '../../index.js';

declare function load(id: number, signal?: AbortSignal): Promise<User>;
declare const flag: boolean;
type Meta = { runId: string; payload: number };
type Failure = { status: number };

const user = createRoutine({
  name: 'user',
  run: (id: number, { signal }) => load(id, signal),
  plugins: [withStatus, withRetry, withPermission, withKey, withErrors, withRequests],
  toError: (error) => ({ status: error instanceof Response ? error.status : 0 }),
  keyOf: (id) => id.toFixed(),
  retries: 1,
  permission: 'a',
});
const options = { name: 'user', run: (id: number) => load(id) } as const;

test('every action of a run has its meta, wherever the plugins stand', () => {
  expectTypeOf<MetaOf<typeof user>>().toEqualTypeOf<Meta>();
  expectTypeOf(resultOf(take(user.succeeded))).toEqualTypeOf<{
    type: 'user/succeeded';
    payload: User;
    meta: Meta;
  }>();
  expectTypeOf(
    resultOf(take([user.started, user.retrying, user.denied])).meta,
  ).toEqualTypeOf<Meta>();
  expectTypeOf(resultOf(take(user.cancelled.match)).meta.reason).toEqualTypeOf<
    'cancelled' | 'superseded' | 'revoked'
  >();
  takeEvery(user.failed, ({ meta }) => expectTypeOf(meta).toEqualTypeOf<Meta>());
  createReducer(0, (builder) => builder.addCase(user.started, (_, { meta }) => meta.payload));
  expectTypeOf(user.cancelled()).toEqualTypeOf<{ type: 'user/cancelled' }>();
  expectTypeOf(user.failed({ status: 1 }, { runId: '', payload: 1 }).meta).toEqualTypeOf<Meta>();
  // @ts-expect-error no plugin
  resultOf(take(createRoutine(options).succeeded)).meta;
});

test('the error has the type that toError gives', () => {
  expectTypeOf<ErrorOf<typeof user>>().toEqualTypeOf<Failure>();
  expectTypeOf(user.reducer).returns.toEqualTypeOf<RoutineState<User, Failure>>();
  expectTypeOf(user.reducerByKey(undefined, user.cancelKey(1))[1]).toEqualTypeOf<
    RoutineState<User, Failure> | undefined
  >();
  const preset = createRoutine.with(withErrors, withStatus, withRequests);
  const counted = preset({ ...options, toError: (error: unknown) => [String(error)] });
  expectTypeOf<ErrorOf<typeof counted>>().toEqualTypeOf<string[]>();
  // @ts-expect-error anything can be thrown
  preset({ ...options, toError: (error: Error) => error.message });
});

test('request takes a dispatch and the payload', () => {
  const { dispatch } = configureStore({ reducer: user.reducer });
  expectTypeOf(user.request(dispatch, 1)).toEqualTypeOf<Promise<User>>();
  expectTypeOf(resultOf(call(user.request, dispatch, 1))).toEqualTypeOf<User>();
  void createRoutine({ name: 'a', run: () => 1, plugins: [withRequests] }).request(dispatch);
  // @ts-expect-error another payload
  void user.request(dispatch, '1');
});

test('a plugin that may be absent makes its part uncertain', () => {
  const plugins = [flag && withRequests, flag && withErrors] as const;
  const maybe = createRoutine({ ...options, plugins, toError: () => 1 });
  expectTypeOf<MetaOf<typeof maybe>>().toEqualTypeOf<Meta | undefined>();
  expectTypeOf<ErrorOf<typeof maybe>>().toEqualTypeOf<number | RoutineError>();
});

test('without their plugins, toError and keyOf are free names', () => {
  const own = (_: AnyRoutine, __: { toError: (code: number) => string; keyOf: boolean }) => {};
  const free = createRoutine({
    ...options,
    plugins: [own],
    toError: (n) => n.toFixed(),
    keyOf: true,
  });
  expectTypeOf<ErrorOf<typeof free>>().toEqualTypeOf<RoutineError>();
  // @ts-expect-error no plugin
  createRoutine({ ...options, toError: () => 1 });
  // @ts-expect-error no key
  createRoutine({ ...options, plugins: [withKey], keyOf: (id) => ({ id }) });
});

test('a plugin typed for Routine still fits, unless it would mistake the error', () => {
  const typed = (host: Routine<string, number, User>) => {
    routineToolsOf(host).onTrigger(({ payload }) => expectTypeOf(payload).toBeNumber());
  };
  createRoutine({ ...options, plugins: [typed, withRequests, withKey], keyOf: String });
  createRoutine({ ...options, plugins: [withRequests, typed] });
  // @ts-expect-error its host's failed takes a name and a message
  createRoutine({ ...options, plugins: [typed, withErrors], toError: () => 1 });
});

test("a user's plugin declares its meta and its error in the same way", () => {
  interface TracedTypes extends PluginTypes {
    needs: AnyRoutine;
    meta: { traceId: string };
    failed: { payload: string };
  }
  const withTrace = {} as DependentPlugin<TracedTypes>;
  const traced = createRoutine({ ...options, plugins: [withRequests, withTrace] });
  expectTypeOf<MetaOf<typeof traced>>().toEqualTypeOf<Meta & { traceId: string }>();
  expectTypeOf<ErrorOf<typeof traced>>().toBeString();
});

test('a factory may be generic in the name, the payload and the result', () => {
  const saver = <Name extends string, Doc extends { id: number }, Saved>(
    name: Name,
    run: (doc: Doc) => Promise<Saved>,
  ) =>
    createRoutine({
      name: `${name}/save`,
      run,
      plugins: [withRequests, withKey, withErrors, withStatus],
      keyOf: (doc: Doc) => doc.id,
      toError: String,
    });
  const save = saver('user', ({ id }: { id: number }) => load(id));
  expectTypeOf(save.started.type).toEqualTypeOf<'user/save/started'>();
  expectTypeOf(save.request(() => {}, { id: 1 })).toEqualTypeOf<Promise<User>>();
});
