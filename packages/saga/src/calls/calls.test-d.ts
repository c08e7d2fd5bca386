import type { Saga, SagaIterator, Task } from 'redux-saga';
import type { CallEffect, CpsCallback, Effect, SagaReturnType } from 'redux-saga/effects';
import { expectTypeOf, test, vi } from 'vitest';
import { resultOf, type User } from '../effect/app.fixture.js';
import {
  all,
  apply,
  call,
  callAbortable,
  cancel,
  cps,
  delay,
  type FixedTask,
  fork,
  join,
  put,
  retry,
  type SagaGenerator,
  spawn,
} from '../index.js';

declare function load(id: number, mode?: 'fast' | 'slow'): Promise<User>;
declare function first<Item>(items: Item[]): Promise<Item>;
declare function parse(text: string): number;
declare function parse(text: string, radix: number): bigint;
declare function parse(value: unknown): null;
declare const flag: boolean;
declare const api: { load: typeof load; parse: typeof parse; first: typeof first; url: string };

test('call gives the value of a function, a promise, a thenable, a saga or an effect', () => {
  const maybeLater = (): User | Promise<User> => load(1);
  const thenable = {} as () => { then(resolve: (value: number) => void): void };
  function* saga() {
    return yield* call(load, 1);
  }
  expectTypeOf(resultOf(call(() => 1))).toEqualTypeOf<number>();
  expectTypeOf(resultOf(call(load, 1, 'fast'))).toEqualTypeOf<User>();
  expectTypeOf(resultOf(call(maybeLater))).toEqualTypeOf<User>();
  expectTypeOf(resultOf(call(thenable))).toEqualTypeOf<number>();
  expectTypeOf(resultOf(call(saga))).toEqualTypeOf<User>();
  expectTypeOf(resultOf(call(() => delay(1)))).toEqualTypeOf<true>();
  expectTypeOf(resultOf(call(JSON.parse, '1'))).toBeUnknown();
  expectTypeOf(resultOf(call((count) => count + 1, 1))).toEqualTypeOf<number>();
});

test('call runs plain sagas, and leaves collections and their iterators alone', () => {
  const plainSaga = {} as () => SagaIterator<User>;
  const olderSaga = {} as () => Iterator<Effect, User>;
  const values = new Set([1]).values();
  expectTypeOf(resultOf(call(plainSaga))).toEqualTypeOf<User>();
  expectTypeOf(resultOf(call(olderSaga))).toEqualTypeOf<User>();
  expectTypeOf(resultOf(call(() => [1]))).toEqualTypeOf<number[]>();
  expectTypeOf(resultOf(call(() => values))).toEqualTypeOf<typeof values>();
});

test('a generic function is instantiated', () => {
  expectTypeOf(resultOf(call(first, ['a']))).toEqualTypeOf<string>();
  expectTypeOf(resultOf(call([api, api.first], [1]))).toEqualTypeOf<number>();
  expectTypeOf(resultOf(apply(api, api.first, [[1]]))).toEqualTypeOf<number>();
  expectTypeOf(resultOf(retry(3, 10, first, [1]))).toEqualTypeOf<number>();
  expectTypeOf(resultOf(fork(first, [1]))).toEqualTypeOf<FixedTask<number>>();
});

test('arguments are checked', () => {
  // @ts-expect-error surplus
  call(load, 1, 'fast', 3);
  // @ts-expect-error surplus
  call(() => 1, 1);
  // @ts-expect-error missing
  call(load);
  // @ts-expect-error wrong
  call(load, '1');
  // @ts-expect-error surplus
  call([api, 'load'], 1, 'fast', 3);
  // @ts-expect-error surplus
  fork([api, api.load], 1, 'fast', 3);
  // @ts-expect-error surplus
  apply(api, api.load, [1, 'fast', 3]);
  // @ts-expect-error wrong
  retry(3, 10, load, '1');
  // @ts-expect-error no such method
  call([api, 'save']);
  // @ts-expect-error not a method
  call([api, 'url']);
  // @ts-expect-error it needs its object
  call(function (this: User) {});
});

test('an overloaded function gives the result of the overload that a call would use', () => {
  expectTypeOf(resultOf(call(parse, '1'))).toEqualTypeOf<number>();
  expectTypeOf(resultOf(call(parse, '1', 2))).toEqualTypeOf<bigint>();
  expectTypeOf(resultOf(call(parse, 1))).toEqualTypeOf<null>();
  expectTypeOf(resultOf(call([api, 'parse'], '1'))).toEqualTypeOf<number>();
  expectTypeOf(resultOf(call([api, api.parse], '1'))).toEqualTypeOf<number>();
  expectTypeOf(resultOf(apply(api, api.parse, ['1']))).toEqualTypeOf<number>();
  expectTypeOf(resultOf(apply(api, 'parse', ['1', 2]))).toEqualTypeOf<bigint>();
  expectTypeOf(resultOf(spawn(parse, '1'))).toEqualTypeOf<FixedTask<number>>();
  // @ts-expect-error no overload takes this
  call(parse, 1, 2);
});

test('literals choose an overload, and stay assignable to mutable arrays', () => {
  const read = {} as {
    (mode: 'text', options?: { ids: number[]; as: 'lines' }): string;
    (ids: number[], visit: (user: User) => void): number;
    (...other: unknown[]): null;
  };
  expectTypeOf(resultOf(call(read, 'text'))).toEqualTypeOf<string>();
  expectTypeOf(resultOf(call(read, 'text', { ids: [1], as: 'lines' }))).toEqualTypeOf<string>();
  expectTypeOf(resultOf(call([{ read }, 'read'], [1], () => {}))).toEqualTypeOf<number>();
  expectTypeOf(resultOf(call(read, 'bytes'))).toEqualTypeOf<null>();
  expectTypeOf(resultOf(call(fetch, '/', { cache: 'reload' }))).toEqualTypeOf<Response>();
});

test('a generic overload that may be the one gives no other overload its turn', () => {
  const wrap = {} as { <Item extends string>(item: Item): Item[]; (other: unknown): null };
  expectTypeOf(resultOf(call(wrap, 'a'))).toEqualTypeOf<string[]>();
});

test('past eight overloads the result is unknown, not a guess', () => {
  type Echo<Value> = (value: Value) => Value;
  type Seven = Echo<1> & Echo<2> & Echo<3> & Echo<4> & Echo<5> & Echo<6> & Echo<7>;
  expectTypeOf(resultOf(call({} as Seven & Echo<number>, 1))).toEqualTypeOf<1>();
  expectTypeOf(resultOf(call({} as Seven & Echo<8> & Echo<9> & Echo<number>, 1))).toBeUnknown();
});

test('a union of functions gives the union of results', () => {
  const either = flag ? load : (id: number) => `${id}`;
  expectTypeOf(resultOf(call(either, 1))).toEqualTypeOf<User | string>();
  // @ts-expect-error missing
  call(either);
  // @ts-expect-error one of them takes no string
  call(flag ? load : (id: string) => id, '1');
});

test('an optional method, a non-function and any are handled', () => {
  const maybe = {} as { load?: typeof load };
  // @ts-expect-error it may be absent
  call([maybe, 'load'], 1);
  // @ts-expect-error it may be absent
  call(maybe.load, 1);
  // @ts-expect-error called already
  call(load(1));
  expectTypeOf(resultOf(call(JSON.parse('null'), 1))).toBeUnknown();
  expectTypeOf(resultOf(call([JSON.parse('null'), 'load'], 1))).toBeUnknown();
  expectTypeOf(resultOf(call(vi.fn(load), 1))).toEqualTypeOf<User>();
});

test('every way to name a method', () => {
  expectTypeOf(resultOf(call([api, 'load'], 1, 'fast'))).toEqualTypeOf<User>();
  expectTypeOf(resultOf(call({ context: api, fn: 'load' }, 1))).toEqualTypeOf<User>();
  expectTypeOf(resultOf(call({ context: api, fn: api.load }, 1))).toEqualTypeOf<User>();
  expectTypeOf(resultOf(call([new Response(), 'text']))).toEqualTypeOf<string>();
  expectTypeOf(resultOf(call([[1], 'join'], '-'))).toEqualTypeOf<string>();
  expectTypeOf(resultOf(call(['a', 'toUpperCase']))).toEqualTypeOf<string>();
  expectTypeOf(resultOf(call([localStorage, 'getItem'], 'a'))).toEqualTypeOf<string | null>();
  expectTypeOf(resultOf(apply(api, 'load', [1] as const))).toEqualTypeOf<User>();
  expectTypeOf(resultOf(apply(api, api.load, [1, 'fast'] as const))).toEqualTypeOf<User>();

  class Users {
    load = load;
    *reload() {
      expectTypeOf(yield* call([this, 'load'], 1)).toEqualTypeOf<User>();
      expectTypeOf(yield* call([this, this.load], 1)).toEqualTypeOf<User>();
    }
  }
  expectTypeOf(resultOf(call([new Users(), 'reload']))).toBeVoid();
});

test('a callback among the arguments is typed', () => {
  const each = (_visit: (user: User) => void) => {};
  call(each, (user) => expectTypeOf(user).toEqualTypeOf<User>());
  call([{ each }, 'each'], (user) => expectTypeOf(user).toEqualTypeOf<User>());
});

test('generic and annotated sagas compile', () => {
  function* once<Value>(fn: () => Promise<Value>): SagaGenerator<Value, CallEffect<Value>> {
    return yield* call(fn);
  }
  function* forward<Args extends unknown[], Value>(
    fn: (...args: Args) => SagaGenerator<Value>,
    ...args: Args
  ): SagaGenerator<Value> {
    return yield* call(fn, ...args);
  }
  function* strict(): SagaIterator<User> {
    yield* all(([] as Saga[]).map(fork));
    yield* all([put({ type: 'a' }), delay(1)]);
    return yield* join(yield* fork(load, 1));
  }
  expectTypeOf(resultOf(call(once, async () => 1))).toEqualTypeOf<number>();
  expectTypeOf(resultOf(call(strict))).toEqualTypeOf<User>();
  expectTypeOf(resultOf(forward((id: number) => call(load, id), 1))).toEqualTypeOf<User>();
});

test('cps gives the value', () => {
  const read = (_path: string, _done: (error: Error | null, text: string) => void) => {};
  const count = (_done: CpsCallback<number>) => {};
  const open = {} as {
    (path: string, done: (error: unknown, bytes: Uint8Array) => void): void;
    (path: string, encoding: 'utf8', done: (error: unknown, text: string) => void): void;
  };
  expectTypeOf(resultOf(cps(read, 'a'))).toEqualTypeOf<string>();
  expectTypeOf(resultOf(cps(count))).toEqualTypeOf<number>();
  expectTypeOf(resultOf(cps([{ read }, 'read'], 'a'))).toEqualTypeOf<string>();
  expectTypeOf(resultOf(cps({ context: null, fn: read }, 'a'))).toEqualTypeOf<string>();
  expectTypeOf(resultOf(cps(open, 'a'))).toEqualTypeOf<Uint8Array>();
  expectTypeOf(resultOf(cps(open, 'a', 'utf8'))).toEqualTypeOf<string>();
  expectTypeOf(resultOf(cps((done) => done(null, 1)))).toBeUnknown();
  expectTypeOf(resultOf(cps<number>((done) => done(null, 1)))).toEqualTypeOf<number>();
  // @ts-expect-error wrong
  cps(read, 1);
  // @ts-expect-error missing
  cps(read);
  // @ts-expect-error it takes no callback
  cps((id: number) => id, 1);
});

test('join gives a result for each task', () => {
  const user = resultOf(fork(load, 1));
  const count = resultOf(spawn(() => 1));
  expectTypeOf(resultOf(join(user))).toEqualTypeOf<User>();
  expectTypeOf(resultOf(join([user, count]))).toEqualTypeOf<[User, number]>();
  expectTypeOf(resultOf(join([user].slice()))).toEqualTypeOf<User[]>();
  expectTypeOf(resultOf(join({} as Task))).toBeUnknown();
  expectTypeOf(resultOf(cancel([user, count] as const))).toBeVoid();
  // @ts-expect-error it would cancel the caller
  cancel(flag ? user : undefined);
});

test('delay and callAbortable', () => {
  expectTypeOf(resultOf(delay(1, Promise.resolve(2)))).toEqualTypeOf<number>();
  expectTypeOf(resultOf(delay(1))).toEqualTypeOf<true>();
  expectTypeOf(resultOf(delay(1, api.url))).toEqualTypeOf<string>();
  expectTypeOf(resultOf(delay(1, flag ? api.url : undefined))).toEqualTypeOf<string | true>();
  expectTypeOf(
    resultOf(callAbortable((signal) => fetch('/', { signal }))),
  ).toEqualTypeOf<Response>();
});

test('a last overload that gives any hides no earlier one', () => {
  const get = {} as {
    (path: '/users'): Promise<{ data: User }>;
    (path: string): Promise<{ data: ReturnType<typeof JSON.parse> }>;
  };
  expectTypeOf(resultOf(call(get, '/users'))).toEqualTypeOf<{ data: User }>();
});

test('a generic method may be given by name, and is read at its constraints', () => {
  const list = {} as { sortBy<Item>(items: Item[], rank: (item: Item) => number): Item[] };
  const rank = (item: string) => item.length;
  expectTypeOf(resultOf(call([list, 'sortBy'], ['a'], rank))).toEqualTypeOf<unknown[]>();
  fork({ context: list, fn: 'sortBy' }, ['a'], rank);
  // @ts-expect-error surplus
  call([list, 'sortBy'], ['a'], rank, 1);
  // @ts-expect-error it ranks text
  call([list, 'sortBy'], [1], rank);
});

test('a helper may be generic in the function', () => {
  function* each<Fn extends (id: number) => Promise<User>>(fn: Fn, ...args: Parameters<Fn>) {
    const task: FixedTask<SagaReturnType<Fn>> = yield* fork(fn, ...args);
    const results: SagaReturnType<Fn>[] = [
      yield* call(fn, ...args),
      yield* call(fn, 1),
      yield* call([api, fn], ...args),
      yield* apply(api, fn, [1]),
      yield* retry(3, 10, fn, ...args),
      yield* join(task),
    ];
    // @ts-expect-error wrong
    yield* call(fn, '1');
    return results;
  }
  expectTypeOf(resultOf(each(load, 1))).toEqualTypeOf<User[]>();
  expectTypeOf(resultOf(fork<[number], typeof load>(load, 1))).toEqualTypeOf<FixedTask<User>>();
});
