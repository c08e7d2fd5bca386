/** The same properties as one object, which is what an editor then shows. */
export type Flat<Value> = { [Key in keyof Value]: Value[Key] } & {};

export type IsAny<Value> = 0 extends 1 & Value ? true : false;

export type Falsy = false | 0 | 0n | '' | null | undefined;

/** Turns `A | B` into `A & B`. */
export type Intersection<Union> = (
  Union extends unknown
    ? (member: Union) => void
    : never
) extends (all: infer All) => void
  ? All
  : never;

export type Primitive = string | number | bigint | boolean | symbol | null | undefined;

export type AnyFunction = (...args: never[]) => unknown;

/** The keys of any member of a union. */
export type AnyKey<Value> = Value extends unknown ? keyof Value : never;

export type OptionalKeys<Value> = {
  [Key in keyof Value]-?: Record<never, never> extends Pick<Value, Key> ? Key : never;
}[keyof Value];

/** False for `string`, `number`, brands and patterns, which stand for many values. */
export type IsLiteral<Value extends PropertyKey> =
  Record<never, never> extends Record<Value, 1> ? false : true;

/**
 * Whether a type has more than one member. For `never` it is `never`.
 *
 * @example
 * ```ts
 * import type { IsUnion } from '@typefit/core';
 *
 * const isUnion: IsUnion<'a' | 'b'> = true;
 * ```
 */
export type IsUnion<Value, Whole = Value> = Value extends unknown
  ? [Whole] extends [Value]
    ? false
    : true
  : never;

/**
 * As wide as `unknown`, but naming `string` keeps a literal argument from being widened. Beside the
 * type that an argument should have, it lets a wrong one be inferred as it is.
 *
 * @example
 * ```ts
 * import type { AnyData } from '@typefit/core';
 *
 * const box = <Value extends AnyData>(value: Value) => ({ value });
 * const boxed = box('a'); // { value: 'a' }
 * ```
 */
export type AnyData = string | NonNullable<unknown> | null | undefined;

/** The members of a union, in some order. */
export type AsTuple<Union> =
  Intersection<Union extends unknown ? () => Union : never> extends () => infer Last
    ? [...AsTuple<Exclude<Union, Last>>, Last]
    : [];

/** Types cannot see a prototype, so a method or a private member is the sign of a class. */
export type LooksLikeInstance<Value> =
  Value extends Record<string, unknown>
    ? false
    : [Extract<Value[keyof Value], AnyFunction>, Value] extends [never, unknown]
      ? Pick<Value, keyof Value> extends Value
        ? false
        : true
      : true;

/**
 * Like `NoInfer`, but it leaves no trace in a result, which would keep a union from distributing.
 *
 * @example
 * ```ts
 * import type { Uninferred } from '@typefit/core';
 *
 * declare function choose<Item extends string>(items: Item[], first: Uninferred<Item>): Item;
 *
 * // @ts-expect-error 'c' is not among the items
 * choose(['a', 'b'], 'c');
 * ```
 */
export type Uninferred<Value> = [Value][Value extends unknown ? 0 : never];

/**
 * Whether two types are the same, and not only assignable to each other.
 *
 * @example
 * ```ts
 * import type { Identical } from '@typefit/core';
 *
 * const isSame: Identical<{ id: 1 }, { readonly id: 1 }> = false;
 * ```
 */
export type Identical<Left, Right> =
  (<Probe>() => Probe extends Left ? 1 : 0) extends <Probe>() => Probe extends Right ? 1 : 0
    ? true
    : false;
