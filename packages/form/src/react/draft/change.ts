import type { FieldNode } from '../../fields/node.js';
import { getOwn, isRecord } from '../../issues/records.js';
import { exposesSecret, storable } from './storable.js';

/** What a person made of one field. A list is one field, and a group is only when it is `null`. */
export interface Change {
  readonly path: readonly string[];
  readonly value: unknown;
  /** The locale in which its numbers and dates were typed. */
  readonly locale?: string | undefined;
  /** The indexes of a list's rows that are just as one of the record's. */
  readonly untouchedRows?: readonly number[] | undefined;
}

/** By `keyOf` their paths. */
export type ChangeSet = Map<string, Change>;

export const keyOf = (path: readonly string[]): string => JSON.stringify(path);

export const changeSetOf = (changes: readonly Change[]): ChangeSet =>
  new Map(changes.map((change) => [keyOf(change.path), change]));

/** Every value as a change, which is what a draft of version 1 means. */
export function changesIn(node: FieldNode, value: unknown, path: readonly string[] = []): Change[] {
  if (value == null) return [];
  if (!node.fields || node.isSecret || !isRecord(value)) return [{ path, value }];
  return [...node.fields].flatMap(([name, field]) =>
    changesIn(field, getOwn(value, name), [...path, name]),
  );
}

/** The same change, less what has become a password or a secret since it was stored. */
export function withoutSecrets(form: FieldNode, change: Change): Change | undefined {
  let node: FieldNode | undefined = form;
  for (const name of change.path) {
    node = node?.fields?.get(name);
    if (node?.isSecret) return undefined;
  }
  if (!node || !exposesSecret(node, change.value)) return change;
  const value = storable(node, change.value);
  return value === undefined ? undefined : { ...change, value };
}
