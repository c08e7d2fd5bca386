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
