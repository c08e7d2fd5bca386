import type { Flat, Refusing } from '@typefit/core';
import type { FieldNode } from './node.js';

/** What `onlyIf` asks of its group: a sibling of this name, whose output is a `Value`. */
export interface Condition<Name = string, Value = unknown> {
  name: Name;
  value: Value;
}

/** One value of a form. `Async` is `boolean` when only a run can tell. */
export interface Field<
  Input = unknown,
  Output = unknown,
  Async extends boolean = false,
  Conditions = never,
  Kind = string,
> {
  readonly '~node': FieldNode;
  /** Never set: it only carries the types. */
  readonly '~types'?: { input: Input; output: Output; async: Async; conditions: Conditions };
  /** Never set: `'date'` for a date. As a method's parameter, it lets any field stand for another. */
  '~kind'?(kind: Kind): void;
}

export type AnyField = Field<unknown, unknown, boolean, unknown>;

export type Fields = Readonly<Record<string, AnyField>>;

export type TypesOf<Member extends AnyField> = NonNullable<Member['~types']>;

type Side = 'input' | 'output';

export type AsName<Key> = Key extends number ? `${Key}` : Key;

/** A field that is spread in under a condition is optional among the members. */
export type TypesAt<Members extends Fields, Name extends keyof Members> = TypesOf<
  Members[Name] & {}
>;

type RequiredNames<Members extends Fields> = {
  [Name in keyof Members]-?: undefined extends Members[Name] | TypesAt<Members, Name>['output']
    ? never
    : Name;
}[keyof Members];

/** A group's input or output. A field that may be `undefined` may also be absent. */
export type ValuesOf<Members extends Fields, Which extends Side> =
  Flat<
    { -readonly [Name in keyof Members]?: unknown } & {
      [Name in RequiredNames<Members>]: unknown;
    }
  > extends infer Shape
    ? { [Name in keyof Shape]: TypesAt<Members, Name & keyof Members>[Which] }
    : never;

/** Each field's output. Unlike `ValuesOf`, its names are known inside a generic function. */
export type OutputsOf<Members extends Fields> = {
  -readonly [Name in keyof Members]: TypesAt<Members, Name>['output'];
};

/** `true` if one is sure to be, else `boolean` if one may be. */
export type EitherAsync<One extends boolean, Other extends boolean> = One extends true
  ? true
  : Other;

type SureToBeAsync<Members extends Fields> = {
  [Name in keyof Members]: false extends TypesAt<Members, Name>['async']
    ? never
    : undefined extends Members[Name]
      ? never
      : true;
}[keyof Members];

export type HasAsyncField<Members extends Fields> = true extends TypesAt<
  Members,
  keyof Members
>['async']
  ? true extends SureToBeAsync<Members>
    ? true
    : boolean
  : false;

type Mistake<Members extends Fields, Asked> =
  Asked extends Condition<infer Name extends string, infer Value>
    ? Name extends AsName<keyof Members>
      ? TypesAt<Members, Name & keyof Members>['output'] extends Value | undefined
        ? never
        : `onlyIf's test does not take the type of '${Name}'`
      : `onlyIf names '${Name}', which is not a field beside it`
    : never;

export type ConditionMistake<Members extends Fields> = Mistake<
  Members,
  TypesAt<Members, keyof Members>['conditions']
>;

/** Rejects, in words, fields in which an `onlyIf` does not fit its sibling. */
export type ConditionCheck<Members extends Fields> = Refusing<ConditionMistake<Members>>;
