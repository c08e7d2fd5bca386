export type Wildcard = '*' | `*:${string}` | `${string}:*` | `${string}:*:${string}`;

/** A key, or a pattern in which `*` stands for one segment, and in last place for one or more. */
export type PermissionRule<Key extends string = string> = Key | Wildcard;

export interface Role<Key extends string = string> {
  readonly inherits?: readonly string[] | undefined;
  readonly grants?: readonly PermissionRule<Key>[] | undefined;
  /** A deny beats every grant, from any role. */
  readonly denies?: readonly PermissionRule<Key>[] | undefined;
}

export interface PermissionsConfig<Key extends string = string> {
  /** Every role, by name. */
  readonly policy?: Readonly<Record<string, Role<Key>>> | undefined;
  /** The roles that are held. */
  readonly roles?: readonly string[] | undefined;
  readonly grants?: readonly PermissionRule<Key>[] | undefined;
  /** A deny beats every grant, from any role. */
  readonly denies?: readonly PermissionRule<Key>[] | undefined;
}

export interface Explanation {
  allowed: boolean;
  /** The rule that decided; absent when none matches. */
  rule?: string;
  /** The role that lists the rule; absent for a direct rule. */
  role?: string;
}

/**
 * One key, a list of keys, or a record of keys. `Question` is the argument's own type, through
 * which an interface, having no index signature, counts as a record.
 */
export type PermissionQuestion<Key extends string, Question> =
  | Key
  | readonly Key[]
  | (object & { readonly [Name in keyof Question]: Name extends symbol ? never : Key });

/** A question in whose list or record a key may be `undefined`, which is answered with `false`. */
export type SparsePermissionQuestion<Key extends string, Question> =
  | Key
  | readonly (Key | undefined)[]
  | (object & { readonly [Name in keyof Question]: Name extends symbol ? never : Key | undefined });

/** A boolean in place of each key. */
export type PermissionAnswer<Question> = Question extends string
  ? boolean
  : { -readonly [Name in keyof Question]: boolean };

export interface Permissions<Key extends string = string> {
  /** Answers one key, a list or a record, in the same shape. */
  getPermissions<const Question extends SparsePermissionQuestion<Key, Question>>(
    question: Question,
  ): PermissionAnswer<Question>;
  /** Whether every key is allowed; false for `[]`. */
  hasAll(keys: readonly Key[]): boolean;
  /** Whether some key is allowed; false for `[]`. */
  hasAny(keys: readonly Key[]): boolean;
  /** Throws a `TypefitError` with code `'permission-denied'` unless the key is allowed. */
  assert(key: Key): void;
  /** The answer, with the rule and the role behind it. */
  explain(key: Key): Explanation;
  /** Replaces the parts given, all or nothing, and then calls the listeners. */
  update(changes: PermissionsConfig<Key>): void;
  /** Calls `listener` after each update, until the returned function is called. */
  subscribe(listener: () => void): () => void;
  /** A config that gives the same answers. It holds the whole policy, not only the held roles. */
  toJSON(): PermissionsConfig<Key>;
}
