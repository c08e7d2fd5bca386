import * as plain from 'redux-saga/effects';
import { expectTypeOf, test } from 'vitest';
import { type Added, added, resultOf, type User } from '../effect/app.fixture.js';
import { all, call, delay, type FixedTask, race, take } from '../index.js';

declare const user: Promise<User>;
declare const flag: boolean;
const count = call(() => 1);

test('lists give tuples, and records give records', () => {
  expectTypeOf(resultOf(all([count, take(added)]))).toEqualTypeOf<[number, Added]>();
  expectTypeOf(resultOf(all([1, 2].map(() => count)))).toEqualTypeOf<number[]>();
  expectTypeOf(resultOf(all([]))).toEqualTypeOf<[]>();
  expectTypeOf(resultOf(all({ user, count }))).toEqualTypeOf<{ user: User; count: number }>();
  expectTypeOf(resultOf(all([all({ user }), flag && count]))).toEqualTypeOf<
    [{ user: User }, number | false]
  >();
});

test('any member of a race may be undefined', () => {
  expectTypeOf(resultOf(race([count, user]))).toEqualTypeOf<
    [number | undefined, User | undefined]
  >();
  expectTypeOf(resultOf(race({ user, late: delay(1) }))).toEqualTypeOf<{
    user: User | undefined;
    late: true | undefined;
  }>();
});

test('a plain effect gives what its type tells, and never any', () => {
  const load = () => user;
  const effects = [
    plain.call(load),
    plain.fork(load),
    plain.put(added(1)),
    plain.cancelled(),
    plain.delay(1),
    plain.select(),
    plain.take('a'),
  ] as const;
  expectTypeOf(resultOf(all(effects))).toEqualTypeOf<
    [User, FixedTask<User>, Added, boolean, true, unknown, unknown]
  >();
});

test('a single effect, a promise and a set are rejected', () => {
  // @ts-expect-error not a list
  all(count);
  // @ts-expect-error not a list
  all(user);
  // @ts-expect-error not a list
  race(new Set([count]));
});
