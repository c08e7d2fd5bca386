import { mapFields } from '../../fields/group-node.js';
import { type FieldNode, fieldsIn } from '../../fields/node.js';
import { getOwn, isRecord } from '../../issues/records.js';

/** `current`, with the values that a server sent back laid over it. */
export function withReturned(node: FieldNode, current: unknown, returned: unknown): unknown {
  const { row } = node;
  if (returned === undefined) return current;
  if (row && Array.isArray(returned)) {
    return returned.map((item) => withReturned(row, row.blank(), item));
  }
  const fields = fieldsIn(node, returned);
  if (!fields || !isRecord(returned)) return returned;
  const members = mapFields(fields, (field, name) =>
    withReturned(field, getOwn(Object(current), name) ?? field.blank(), getOwn(returned, name)),
  );
  return { ...Object(current), ...members };
}
