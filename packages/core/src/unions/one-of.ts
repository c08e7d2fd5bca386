import type { AnyKey, Flat } from '../values/type-operators.js';

type Forbidding<Member, Keys extends PropertyKey> = Member extends unknown
  ? Flat<Member & { [Key in Exclude<Keys, keyof Member>]?: never }>
  : never;

/**
 * A union whose members forbid each other's properties.
 *
 * @example
 * ```ts
 * import type { OneOf } from '@typefit/core';
 *
 * type Target = OneOf<[{ href: string }, { onClick: () => void }]>;
 * // @ts-expect-error one or the other
 * const both: Target = { href: '/', onClick: () => {} };
 * ```
 */
export type OneOf<Members extends readonly object[]> = Forbidding<
  Members[number],
  AnyKey<Members[number]>
>;
