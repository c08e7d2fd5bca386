import { createSnapshotter } from '../../checks/snapshot.js';
import { mapFields } from '../../fields/group-node.js';
import { type FieldNode, fieldsIn } from '../../fields/node.js';
import type { Locale } from '../../issues/context.js';
import { getOwn, isRecord, setOwn } from '../../issues/records.js';
import { looksOf } from '../typed-form/looks.js';
import { type Change, type ChangeSet, keyOf } from './change.js';
import type { DraftFields } from './draft-fields.js';
import { retyped } from './retyped.js';
import { storable } from './storable.js';

/** A stored value as input. What could not be stored of it is blank. */
function asInput(node: FieldNode, stored: unknown): unknown {
  const { row } = node;
  if (stored === undefined) return node.blank();
  if (row && Array.isArray(stored)) return stored.map((item) => asInput(row, item));
  const fields = fieldsIn(node, stored);
  if (!fields || !isRecord(stored)) return stored;
  return mapFields(fields, (field, name) => asInput(field, getOwn(stored, name)));
}

/** Rows are equal only with all that a draft cannot hold of them, such as a file or a secret. */
export function untouchedRowsIn(rows: unknown, recordRows: unknown): number[] | undefined {
  if (!Array.isArray(rows) || !Array.isArray(recordRows)) return undefined;
  const snapshot = createSnapshotter();
  const known = new Set(recordRows.map((row) => snapshot(row).key));
  return [...rows.keys()].filter((index) => known.has(snapshot(rows[index]).key));
}

/** An untouched row is the record's again, whole, if exactly one of the record's looks like it. */
function withRecordRows(
  row: FieldNode,
  rows: unknown[],
  change: Change,
  recordRows: unknown[],
): unknown[] {
  const byLooks = new Map<string, unknown>();
  for (const item of recordRows) {
    const looks = looksOf(storable(row, item));
    byLooks.set(looks, byLooks.has(looks) ? undefined : item);
  }
  const untouched = new Set(change.untouchedRows);
  const stored = change.value as unknown[];
  return rows.map((item, index) =>
    untouched.has(index) ? (byLooks.get(looksOf(storable(row, stored[index]))) ?? item) : item,
  );
}

/** What `laidOver` lays, and the record that the changes are from. */
interface Overlay {
  readonly changes: ChangeSet;
  readonly record: DraftFields;
  readonly locale: Locale;
}

function changed(
  node: FieldNode,
  current: unknown,
  change: Change,
  { record, locale }: Overlay,
): unknown {
  const stored = storable(node, change.value);
  if (stored === undefined) return current;
  const input = retyped(node, asInput(node, stored), change.locale, locale);
  const recordRows = record.get(keyOf(change.path))?.value;
  return node.row && Array.isArray(input) && Array.isArray(recordRows)
    ? withRecordRows(node.row, input, change, recordRows)
    : input;
}

/** `current`, with a draft's changes in place of its own values. A change that no longer fits is passed over. */
export function laidOver(
  node: FieldNode,
  current: unknown,
  overlay: Overlay,
  path: readonly string[] = [],
): unknown {
  if (node.isSecret) return current;
  const change = overlay.changes.get(keyOf(path));
  if (!node.fields) return change ? changed(node, current, change, overlay) : current;
  if (change?.value === null) return null;

  let values = current;
  // A variant's tag comes first, and decides which field a shared name is.
  for (const name of node.fields.keys()) {
    const field = fieldsIn(node, values)?.get(name) as FieldNode;
    const before = getOwn(Object(values), name);
    const after = laidOver(field, before, overlay, [...path, name]);
    if (Object.is(after, before)) continue;
    if (values === current) values = { ...Object(isRecord(current) ? current : node.blank()) };
    setOwn(values as object, name, after);
  }
  return values;
}
