import { expectTypeOf, test } from 'vitest';
import { is, overload, when } from '../index.js';

declare function given<Value>(): Value;
/** A body whose result names its case. */
declare function named<const Name>(name: Name): () => Name;

const bump = overload(
  when([is.string], (text) => `${text}1`),
  when([is.number], (count) => count + 1),
);

test('a body is typed from its guards', () => {
  when([is.string, is.array(is.number), is.optional(is.boolean)], (...args) => {
    expectTypeOf(args).toEqualTypeOf<[string, readonly number[], (boolean | undefined)?]>();
  });
  // @ts-expect-error a number has no length
  when([is.number], (count) => count.length);
  // @ts-expect-error there is no second argument
  when([is.number], (first: number, second: number) => first + second);
  // @ts-expect-error a guard must be a type predicate
  when([(value: unknown) => Boolean(value)], () => 1);
});

test('with a guard made inline, a body may be named, annotated or take nothing', () => {
  const read = overload(
    when([is.literal('none')], () => null),
    when([is.prefixed('#'), is.optional(is.number)], Number.parseInt),
    when([is.array(is.object({ id: is.number }))], (rows: readonly object[]) => rows.length > 0),
  );
  expectTypeOf(read('none')).toEqualTypeOf<null>();
  expectTypeOf(read('#1')).toEqualTypeOf<number>();
  expectTypeOf(read([{ id: 1 }])).toEqualTypeOf<boolean>();
  // @ts-expect-error the guard gives text
  when([is.prefixed('#')], (count: number) => count);
});

test('the result follows the argument', () => {
  expectTypeOf(bump(1)).toEqualTypeOf<number>();
  expectTypeOf(bump('a')).toEqualTypeOf<string>();
  expectTypeOf(bump(given<string | number>())).toEqualTypeOf<string | number>();
  expectTypeOf(bump(given<never>())).toBeNever();
  expectTypeOf(bump(JSON.parse('1'))).toEqualTypeOf<string | number>();
  expectTypeOf(bump(bump(1))).toEqualTypeOf<number>();
  expectTypeOf([1, 2].map(bump)).toEqualTypeOf<number[]>();
  expectTypeOf(Promise.resolve('a').then(bump)).toEqualTypeOf<Promise<string>>();
});

test('a call that no case accepts is rejected', () => {
  // @ts-expect-error no case
  bump(true);
  // @ts-expect-error one member has no case
  bump(given<string | undefined>());
  // @ts-expect-error unknown
  bump(given<unknown>());
  // @ts-expect-error too few
  bump();
  // @ts-expect-error a surplus
  bump(1, 2);
  // @ts-expect-error any number of arguments
  bump(...given<number[]>());
  // @ts-expect-error no case
  [true].map(bump);
});

test('each combination of unions needs a case', () => {
  const pair = overload(
    when([is.string, is.string], named('ss')),
    when([is.string, is.number], named('sn')),
    when([is.number, is.number], named('nn')),
  );
  const either = given<string | number>();
  expectTypeOf(pair('a', either)).toEqualTypeOf<'ss' | 'sn'>();
  expectTypeOf(pair(either, 1)).toEqualTypeOf<'sn' | 'nn'>();
  expectTypeOf(pair(...given<readonly [number, number]>())).toEqualTypeOf<'nn'>();
  expectTypeOf(['a'].map(pair)).toEqualTypeOf<'sn'[]>();
  // @ts-expect-error (number, string) has no case
  pair(either, either);
});

test('a case takes exactly its number of arguments', () => {
  const date = overload(
    when([], named('now')),
    when([is.number], named('stamp')),
    when([is.number, is.number, is.number], named('parts')),
    when([is.string, is.optional(is.boolean)], named('text')),
  );
  expectTypeOf(date()).toEqualTypeOf<'now'>();
  expectTypeOf(date(1)).toEqualTypeOf<'stamp'>();
  expectTypeOf(date(1, 2, 3)).toEqualTypeOf<'parts'>();
  expectTypeOf(date('a')).toEqualTypeOf<'text'>();
  expectTypeOf(date('a', given<boolean | undefined>())).toEqualTypeOf<'text'>();
  // @ts-expect-error two numbers
  date(1, 2);
  // @ts-expect-error undefined is an argument
  date(1, undefined);
  // @ts-expect-error map's third argument is the array
  [1].map(date);
});

test('the type includes every primitive case that might run', () => {
  enum Level {
    Low = 0,
    High = 1,
  }
  const sort = overload(
    when([is.literal('all', true, Level.Low)], named('literal')),
    when([is.prefixed('user:')], named('user')),
    when([is.string], named('string')),
    when([is.unknown], named('other')),
  );
  expectTypeOf(sort('all')).toEqualTypeOf<'literal'>();
  expectTypeOf(sort('user:7')).toEqualTypeOf<'user'>();
  expectTypeOf(sort('x')).toEqualTypeOf<'string'>();
  expectTypeOf(sort(given<`team:${string}`>())).toEqualTypeOf<'string'>();
  expectTypeOf(sort(given<`${string}:7`>())).toEqualTypeOf<'user' | 'string'>();
  expectTypeOf(sort(given<string>())).toEqualTypeOf<'literal' | 'user' | 'string'>();
  expectTypeOf(sort(given<string & { brand: 1 }>())).toEqualTypeOf<'literal' | 'user' | 'string'>();
  expectTypeOf(sort(given<boolean>())).toEqualTypeOf<'literal' | 'other'>();
  expectTypeOf(sort(given<number>())).toEqualTypeOf<'literal' | 'other'>();
  expectTypeOf(sort(Level.High)).toEqualTypeOf<'other'>();
  expectTypeOf(sort(given<unknown>())).toEqualTypeOf<'literal' | 'user' | 'string' | 'other'>();
});

test('array cases always overlap, and take readonly arrays', () => {
  const sum = overload(
    when([is.array(is.string)], named('texts')),
    when([is.array(is.number)], named('numbers')),
  );
  expectTypeOf(sum(given<readonly string[]>())).toEqualTypeOf<'texts'>();
  expectTypeOf(sum([1, 2])).toEqualTypeOf<'texts' | 'numbers'>();
  expectTypeOf(sum([])).toEqualTypeOf<'texts'>();
  // @ts-expect-error a mixed array
  sum(['a', 1]);

  const isList = (value: unknown): value is string[] => Array.isArray(value);
  const own = overload(when([is.number], named('number')), when([isList], named('list')));
  expectTypeOf(own(['a'])).toEqualTypeOf<'list'>();
});

test('an object case overlaps a supertype, or a type that declares its properties', () => {
  const area = overload(
    when([is.object({ kind: is.literal('circle'), radius: is.number })], named('circle')),
    when([is.object({ length: is.number })], named('long')),
    when([is.object({})], named('other')),
  );
  expectTypeOf(area({ kind: 'circle', radius: 1, extra: true })).toEqualTypeOf<'circle'>();
  expectTypeOf(area({ kind: 'square', radius: 1 })).toEqualTypeOf<'other'>();
  expectTypeOf(area({ id: 1 })).toEqualTypeOf<'other'>();
  expectTypeOf(area(given<{ kind: string }>())).toEqualTypeOf<'circle' | 'other'>();
  expectTypeOf(area(given<{ id: 1; length?: number }>())).toEqualTypeOf<'long' | 'other'>();
  expectTypeOf(area(given<object>())).toEqualTypeOf<'circle' | 'long' | 'other'>();
  // @ts-expect-error a string has a length, but is no object
  area('text');
});

test('functions, promises and classes have their own cases', () => {
  const run = overload(
    when([is.function], (task) => [task()]),
    when([is.promise], named('promise')),
    when([is.instance(Date)], named('date')),
    when([is.instance(RangeError)], named('range')),
    when([is.instance(Error)], named('error')),
  );
  expectTypeOf(run((count: number) => count)).toEqualTypeOf<unknown[]>();
  expectTypeOf(run(Promise.resolve(1))).toEqualTypeOf<'promise'>();
  expectTypeOf(run(new Date())).toEqualTypeOf<'date'>();
  expectTypeOf(run(new Error('a'))).toEqualTypeOf<'range' | 'error'>();
});

test('a callback is typed from its guard', () => {
  const isMapper = (value: unknown): value is (text: string) => number => is.function(value);
  const apply = overload(
    when([is.string], named('plain')),
    when([is.string, isMapper], named('mapped')),
  );
  expectTypeOf(apply('a', (text) => text.length)).toEqualTypeOf<'mapped'>();
});

test('a result of unknown does not hide a missing case', () => {
  const parse = overload(when([is.string], (text): unknown => JSON.parse(text)));
  expectTypeOf(parse('1')).toBeUnknown();
  // @ts-expect-error no case for a number
  parse(given<string | number>());
});
