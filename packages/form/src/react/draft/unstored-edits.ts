import { isPlainObject } from '@typefit/core';
import { createSnapshotter } from '../../checks/snapshot.js';
import type { Locale } from '../../issues/context.js';
import { getOwn, setOwn } from '../../issues/records.js';
import { isFileList } from '../../reading/files.js';
import { overlaps } from '../nesting/nested-names.js';
import type { DraftField, DraftFields } from './draft-fields.js';
import { retyped } from './retyped.js';

interface Edit extends Pick<DraftField, 'node' | 'path' | 'value'> {
  readonly locale: Locale;
}

/**
 * What was entered on this page that no store may hold: a secret, a file, or a list with those in
 * its rows. It is kept in memory, so that a record that arrives does not wipe it.
 */
export type UnstoredEdits = Map<string, Edit>;

/** A `FileList` is emptied when its input is reset, so its files are taken out. */
function keptCopyOf(value: unknown): unknown {
  if (Array.isArray(value) || isFileList(value)) return Array.from(value, keptCopyOf);
  if (!isPlainObject(value)) return value;
  return Object.fromEntries(Object.entries(value).map(([key, part]) => [key, keptCopyOf(part)]));
}

const mayHoldMore = ({ node }: DraftField): boolean =>
  !!node.isSecret || !!node.row || node.kind === 'file';

/** Follows a change to the field `name`. */
export function noteUnstored(
  edits: UnstoredEdits,
  name: string | undefined,
  shown: DraftFields,
  record: DraftFields,
  locale: Locale,
): void {
  const snapshot = createSnapshotter();
  for (const [key, field] of shown) {
    if (!mayHoldMore(field)) continue;
    const isNamed = name === undefined ? edits.has(key) : overlaps(name, field.path.join('.'));
    if (!isNamed) continue;
    const value = keptCopyOf(field.value);
    if (snapshot(value).key === snapshot(record.get(key)?.value).key) edits.delete(key);
    else edits.set(key, { node: field.node, path: field.path, value, locale });
  }
}

function withValueAt(holder: unknown, [key, ...rest]: readonly string[], value: unknown): unknown {
  if (key === undefined) return value;
  const copy = { ...Object(holder) };
  setOwn(copy, key, withValueAt(getOwn(copy, key), rest, value));
  return copy;
}

export const withUnstored = (values: unknown, edits: UnstoredEdits, to: Locale): unknown =>
  [...edits.values()].reduce(
    (all, { node, path, value, locale }) =>
      withValueAt(all, path, retyped(node, value, locale, to)),
    values,
  );
