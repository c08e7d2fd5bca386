import { type FieldNode, fieldsIn } from '../../fields/node.js';
import { getOwn } from '../../issues/records.js';
import { looksOf } from '../typed-form/looks.js';
import { keyOf } from './change.js';
import { storable } from './storable.js';

/** One field that a draft may hold a change for, as it is among some values. */
export interface DraftField {
  readonly path: readonly string[];
  readonly node: FieldNode;
  readonly value: unknown;
  /** `undefined` if the value cannot be stored. */
  readonly stored: unknown;
  readonly looks: string | undefined;
}

export type DraftFields = ReadonlyMap<string, DraftField>;

export function draftFieldsIn(form: FieldNode, values: unknown): DraftFields {
  const found = new Map<string, DraftField>();

  function visit(node: FieldNode, value: unknown, path: readonly string[]): void {
    const fields = node.isSecret ? undefined : fieldsIn(node, value);
    const cleared = value === null ? null : undefined;
    const stored = fields ? cleared : storable(node, value === undefined ? node.blank() : value);
    const looks = stored === undefined ? undefined : looksOf(stored);
    found.set(keyOf(path), { path, node, value, stored, looks });
    for (const [name, field] of fields ?? [])
      visit(field, getOwn(Object(value), name), [...path, name]);
  }

  for (const [name, field] of form.fields ?? []) visit(field, getOwn(Object(values), name), [name]);
  return found;
}
