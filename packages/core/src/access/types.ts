import type { Questions } from '../permissions/questions.js';
import type { Explanation, Permissions, Wildcard } from '../permissions/types.js';
import type { AnyKey } from '../values/type-operators.js';

/** Each segment as itself or as `*`, and each start followed by `*`. Six segments are checked. */
type Covering<Key, Checked extends unknown[] = []> = Key extends `${infer Head}:${infer Rest}`
  ? Checked['length'] extends 5
    ? `${Head | '*'}:${string}` | '*'
    : `${Head | '*'}:${Covering<Rest, [...Checked, Head]>}` | '*'
  : (Key & string) | '*';

/** A key, or a pattern with `*` that covers some key. */
export type AccessRule<Key extends string = string> = Key | '*' | Extract<Covering<Key>, Wildcard>;

/** What a condition compares a field with. A number must be finite. */
export type ConditionValue = string | number | boolean | null;

/** The field's type in each kind of record that has it. */
type FieldOf<Subject, Field> = Subject extends unknown ? Subject[Field & keyof Subject] : never;

type Comparable<Value> = unknown extends Value ? ConditionValue : Extract<Value, ConditionValue>;

/** Equals this, is one of these, or equals (or is in) this property of `user`. */
export type FieldTest<Value = ConditionValue> =
  | Value
  | readonly Value[]
  | ([NonNullable<Value>] extends [never] ? never : { readonly user: string });

/** It holds for a record when the tests of all its fields do. */
export type Condition<Subject extends object = object> = [AnyKey<Subject>] extends [never]
  ? { readonly [field: string]: FieldTest }
  : { readonly [Field in AnyKey<Subject>]?: FieldTest<Comparable<FieldOf<Subject, Field>>> };

export interface AccessRole<Key extends string = string> {
  readonly inherits?: readonly string[] | undefined;
  readonly grants?: readonly AccessRule<Key>[] | undefined;
  /** A deny beats every grant, from any role. */
  readonly denies?: readonly AccessRule<Key>[] | undefined;
  /** Grants by the name of a condition. They count only where it is known to hold. */
  readonly grantsIf?: Readonly<Record<string, readonly AccessRule<Key>[]>> | undefined;
  /** Denies by the name of a condition. They count unless it is known not to hold. */
  readonly deniesIf?: Readonly<Record<string, readonly AccessRule<Key>[]>> | undefined;
}

/** What belongs to one user. */
export interface AccessHolder<Key extends string = string> {
  /** The roles that are held. */
  readonly roles?: readonly string[] | undefined;
  readonly grants?: readonly AccessRule<Key>[] | undefined;
  /** A deny beats every grant, from any role. */
  readonly denies?: readonly AccessRule<Key>[] | undefined;
  /** Read once. Only the properties that conditions name are kept. `null` is nobody. */
  readonly user?: object | null | undefined;
}

export interface AccessConfig<Key extends string = string, Subject extends object = object>
  extends AccessHolder<Key> {
  /** Tests on a record, by name. */
  readonly conditions?: Readonly<Record<string, Condition<Subject>>> | undefined;
  /** Every role, by name. */
  readonly policy?: Readonly<Record<string, AccessRole<Key>>> | undefined;
}

export interface ForUserOptions<Key extends string = string> extends AccessHolder<Key> {
  /** Drops roles that the policy lacks, as an old token may name. Their denies are gone too. */
  readonly unknownRoles?: 'ignore' | undefined;
}

export interface AccessExplanation extends Explanation {
  /** The condition under which the role lists the rule; absent for a rule that has none. */
  condition?: string;
}

/** A record meets it when each of these fields has one of its values. No list is empty. */
export type WhereClause<Subject extends object = object> = [AnyKey<Subject>] extends [never]
  ? { [field: string]: ConditionValue[] }
  : { [Field in AnyKey<Subject>]?: ConditionValue[] };

/** A record is allowed if it meets one of `anyOf` and none of `noneOf`. */
export interface Where<Subject extends object = object> {
  /** `[]` allows nothing, and `[{}]` everything. */
  anyOf: WhereClause<Subject>[];
  noneOf: WhereClause<Subject>[];
}

/** The second argument of an adapter's question. */
export interface OnRecord<Subject extends object = object> {
  /** The record that is asked about. Without one, conditions fail closed. */
  readonly on?: Subject | null | undefined;
}

/** The answers for one record. They follow `update`. */
export interface RecordPermissions<Key extends string = string> extends Questions<Key> {
  /** The answer, with the rule, the role and the condition behind it. */
  explain(key: Key): AccessExplanation;
}

export interface Access<Key extends string = string, Subject extends object = object>
  extends Permissions<Key> {
  /** The answers for one record. With none, conditional grants do not count and denies do. */
  on(record: Subject | null | undefined): RecordPermissions<Key>;
  /** The records for which the key is allowed, in their order. */
  filter<Item extends Subject>(key: Key, records: readonly Item[]): Item[];
  /** Which records the key is allowed for, as data to build a query from. */
  where(key: Key): Where<Subject>;
  /** Another user's access under the policy of this moment. It holds only what is given here. */
  forUser(options: ForUserOptions<Key>): Access<Key, Subject>;
  /** The answer with no record, and the rule, the role and the condition behind it. */
  explain(key: Key): AccessExplanation;
  /** Replaces the parts given, all or nothing, and then calls the listeners. */
  update(changes: AccessConfig<Key, Subject>): void;
  /** A config that gives the same answers. It holds the whole policy, not only the held roles. */
  toJSON(): AccessConfig<Key, Subject>;
}
