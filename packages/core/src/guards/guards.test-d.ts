import { expectTypeOf, test } from 'vitest';
import { is, isType } from '../index.js';

declare function given<Value>(): Value;

test('each guard has its type', () => {
  expectTypeOf(is.bigint).guards.toEqualTypeOf<bigint>();
  expectTypeOf(is.nullish).guards.toEqualTypeOf<null | undefined>();
  expectTypeOf(is.literal('a', 1, true, null, 2n)).guards.toEqualTypeOf<
    'a' | 1 | true | null | 2n
  >();
  expectTypeOf(is.prefixed('id:')).guards.toEqualTypeOf<`id:${string}`>();
  expectTypeOf(is.array()).guards.toEqualTypeOf<readonly unknown[]>();
  expectTypeOf(is.instance(Map)).guards.toEqualTypeOf<Map<unknown, unknown>>();
  expectTypeOf(is.union(is.string, is.array(is.number))).guards.toEqualTypeOf<
    string | readonly number[]
  >();
  expectTypeOf(is.object({ id: is.number, note: is.optional(is.string) })).guards.toEqualTypeOf<{
    id: number;
    note?: string | undefined;
  }>();
});

test('literal and prefixed take only literals', () => {
  is.literal(...(['a', 'b'] as const));
  // @ts-expect-error any string
  is.literal('a', given<string>());
  // @ts-expect-error any number
  is.literal(given<number>());
  // @ts-expect-error either value
  is.literal(given<boolean>());
  // @ts-expect-error either value
  is.literal(given<'a' | 'b'>());
  // @ts-expect-error any string
  is.prefixed(given<string>());
  // @ts-expect-error either value
  is.prefixed(given<'a' | 'b'>());
});

test('isType narrows with a guard, given or made', () => {
  const value = given<'a' | 1 | string[]>();
  if (isType(is.string, value)) expectTypeOf(value).toEqualTypeOf<'a'>();
  if (isType(() => is.number, value)) expectTypeOf(value).toEqualTypeOf<1>();
  const text = given<string>();
  if (isType((each: string): each is 'a' => each === 'a', text))
    expectTypeOf(text).toEqualTypeOf<'a'>();
  expectTypeOf(isType((count: number) => count > 0, 1)).toEqualTypeOf<boolean>();
  expectTypeOf(isType(() => (count: number) => count > 0, 1)).toEqualTypeOf<boolean>();
  // @ts-expect-error the validator takes numbers
  isType((count: number) => count > 0, 'a');
  // @ts-expect-error this maker needs an argument
  isType((least: number) => (count: number) => count > least, 1);
});
