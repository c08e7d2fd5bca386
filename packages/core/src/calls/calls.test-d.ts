import { expectTypeOf, test } from 'vitest';
import { type ArgsIf, callWith, evaluate, type ParamsOption } from '../index.js';

declare function given<Value>(): Value;
const inRadix = (count: number, radix: number) => count.toString(radix);

test('evaluate gives the value, or what transform makes of it', () => {
  expectTypeOf(evaluate(given<number>())).toEqualTypeOf<number>();
  expectTypeOf(evaluate(() => 1)).toEqualTypeOf<number>();
  expectTypeOf(evaluate(given<string | (() => number)>(), undefined)).toEqualTypeOf<
    string | number
  >();
  expectTypeOf(evaluate(given<unknown>())).toBeUnknown();
  expectTypeOf(
    evaluate(
      () => 1,
      (count) => [count],
    ),
  ).toEqualTypeOf<number[]>();
  expectTypeOf(evaluate(1, (count, by: number) => count * by, 2)).toEqualTypeOf<number>();
  expectTypeOf(evaluate(1, inRadix, 2)).toEqualTypeOf<string>();
  expectTypeOf(evaluate(1, (count: number, radix?: number) => count.toString(radix))).toBeString();
  expectTypeOf(evaluate(() => 1, given<((count: number) => string) | undefined>())).toEqualTypeOf<
    string | number
  >();
});

test('evaluate works inside a generic function', () => {
  const read = <Value>(source: Value | (() => Value)): Value => evaluate(source);
  const encode = <Value>(
    source: Value | (() => Value),
    encoder: (value: Value) => string,
  ): string => evaluate(source, encoder);
  expectTypeOf(
    encode(
      read(() => 1),
      String,
    ),
  ).toBeString();
});

test("evaluate's arguments are required exactly when transform needs them", () => {
  // @ts-expect-error the radix is missing
  evaluate(1, inRadix);
  // @ts-expect-error the radix is a number
  evaluate(1, inRadix, '2');
  // @ts-expect-error a surplus
  evaluate(1, (count: number) => count, 2);
  // @ts-expect-error a surplus
  evaluate(1, (count) => count, 2);
  // @ts-expect-error no transform takes it
  evaluate(1, undefined, 2);
  // @ts-expect-error the transform takes numbers
  evaluate('a', inRadix, 2);
  // @ts-expect-error this source needs arguments
  evaluate(inRadix);
});

test('params is optional exactly when the function can do without', () => {
  expectTypeOf<ParamsOption<typeof inRadix>>().toEqualTypeOf<{ params: [number, number] }>();
  expectTypeOf<ParamsOption<(id?: 1) => void>>().toEqualTypeOf<{ params?: [(1 | undefined)?] }>();
  expectTypeOf(callWith(inRadix, { params: [1, 2] as const })).toEqualTypeOf<string>();
  expectTypeOf(callWith(() => 1, {})).toEqualTypeOf<number>();
  const wrap = <Fn extends (...params: never[]) => unknown>(
    fn: Fn,
    options: ParamsOption<Fn> & { label: string },
  ) => callWith(fn, options);
  expectTypeOf(wrap(inRadix, { label: 'a', params: [1, 2] })).toEqualTypeOf<string>();
  // @ts-expect-error params are required
  callWith(inRadix, {});
  // @ts-expect-error one too few
  wrap(inRadix, { label: 'a', params: [1] });
});

test('ArgsIf asks whether any member matches', () => {
  expectTypeOf<ArgsIf<'a' | 1, string, [1]>>().toEqualTypeOf<[1]>();
  expectTypeOf<ArgsIf<1, string, [1]>>().toEqualTypeOf<[]>();
  expectTypeOf<ArgsIf<never, string, [1], [2]>>().toEqualTypeOf<[2]>();
  expectTypeOf<ArgsIf<unknown, string, [1], [2]>>().toEqualTypeOf<[2]>();
  expectTypeOf<ArgsIf<ReturnType<typeof JSON.parse>, string, [1]>>().toEqualTypeOf<[1]>();
});
