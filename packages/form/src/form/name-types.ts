import type { FileListType, FileType } from '../issues/platform.js';

type MaxDepth = 8;

/** Objects that are one input's value, with no fields inside. */
export type Whole = FileType | FileListType | Date;

type NamesThrough<Key extends string | number, Value, Trail extends unknown[]> =
  `${Key}` | `${Key}.${FieldName<Value, [...Trail, 0]>}`;

type NamesInside<Value, Trail extends unknown[]> = Value extends Whole
  ? never
  : Value extends readonly (infer Row)[]
    ? NamesThrough<number, Row, Trail>
    : Value extends object
      ? {
          [Key in keyof Value & (string | number)]-?: NamesThrough<Key, Value[Key], Trail>;
        }[keyof Value & (string | number)]
      : never;

/** The names of a form's fields, such as `'lines.0.sku'`. A recursive input is followed only so far. */
export type FieldName<Input, Trail extends unknown[] = []> = Trail['length'] extends MaxDepth
  ? string
  : unknown extends Input
    ? string
    : NamesInside<Input, Trail>;

type Member<Value, Key> = Value extends readonly (infer Row)[]
  ? Row
  : Key extends keyof Value
    ? Value[Key]
    : Key extends `${infer Index extends number & keyof Value}`
      ? Value[Index]
      : never;

type InputAt<Value, Name> = Name extends keyof Value
  ? Value[Name]
  : Name extends `${infer Key}.${infer Rest}`
    ? InputAt<Member<Value, Key>, Rest>
    : Member<Value, Name>;

type Items<Input> = Input extends readonly (infer Item)[] ? Item : Input;

/** An input also holds a number or a boolean as text, which is not an option of its own. */
type OptionsAmong<Held> = Exclude<
  Extract<Held, string | number | boolean>,
  '' | `${Extract<Held, number | boolean>}`
>;

export type OptionAt<Input, Name> = OptionsAmong<Items<InputAt<Input, Name>>>;
