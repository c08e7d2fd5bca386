import { expectTypeOf, test } from 'vitest';
import type { AnyData, Identical, IsUnion, StepAside, Uninferred } from '../index.js';

test('Identical tells apart types that are assignable to each other', () => {
  expectTypeOf<Identical<{ a: 1 }, { a: 1 }>>().toEqualTypeOf<true>();
  expectTypeOf<Identical<{ a: 1 }, { readonly a: 1 }>>().toEqualTypeOf<false>();
  expectTypeOf<Identical<ReturnType<typeof JSON.parse>, unknown>>().toEqualTypeOf<false>();
});

test('IsUnion', () => {
  expectTypeOf<IsUnion<'a' | 'b'>>().toEqualTypeOf<true>();
  expectTypeOf<IsUnion<unknown>>().toEqualTypeOf<false>();
  expectTypeOf<IsUnion<never>>().toBeNever();
});

test('AnyData takes anything and keeps a literal', () => {
  const box = <Value extends AnyData>(value: Value) => ({ value });
  expectTypeOf(box('a')).toEqualTypeOf<{ value: 'a' }>();
  expectTypeOf(box<unknown>(1)).toEqualTypeOf<{ value: unknown }>();
});

test('Uninferred does not widen what another argument decided', () => {
  const choose = <Item extends string>(_items: Item[], first: Uninferred<Item>) => first;
  expectTypeOf(choose(['a', 'b'], 'a')).toEqualTypeOf<'a' | 'b'>();
  // @ts-expect-error it is not among the items
  choose(['a', 'b'], 'c');
});

declare function kindOf<Value>(value: Value, ...only: Value extends 0 ? [] : StepAside): 'zero';
declare function kindOf(value: number): 'other';

test('StepAside leaves a call to the next signature', () => {
  expectTypeOf(kindOf<0>(0)).toEqualTypeOf<'zero'>();
  expectTypeOf(kindOf(1)).toEqualTypeOf<'other'>();
});
