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

/**
 * A type that nothing satisfies, and whose rejection quotes `Message`. The compiler shortens long
 * types in its errors but never the name of a missing property, so the message goes there.
 */
export type CompileError<Message extends string> = { readonly [Text in Message]: never };

/** A `CompileError` for these messages, or `unknown` when there is none. */
export type Rejecting<Messages> = [Messages] extends [never]
  ? unknown
  : CompileError<Messages & string>;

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

export type IsUnion<Value, Whole = Value> = Value extends unknown
  ? [Whole] extends [Value]
    ? false
    : true
  : never;

/** As wide as `unknown`, but naming `string` keeps a literal argument from being widened. */
export type AnyData = string | NonNullable<unknown> | null | undefined;
