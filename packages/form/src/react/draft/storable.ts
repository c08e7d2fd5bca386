import { isPlainObject } from '@typefit/core';
import { mapFields } from '../../fields/group-node.js';
import { type FieldNode, fieldsIn } from '../../fields/node.js';
import { MAX_SCHEMA_DEPTH } from '../../form/typed-values.js';
import { MAX_CHARACTERS, MAX_LIST_ROWS } from '../../issues/limits.js';
import { isProblem } from '../../issues/problem.js';
import { getOwn, isDate, isRecord } from '../../issues/records.js';

const isValidDate = (value: unknown): boolean => isDate(value) && !Number.isNaN(value.getTime());

/** Whether the store gives it back as it is, which for a file or a `Map` it does not. */
function isData(value: unknown, depth = 0): boolean {
  if (typeof value !== 'object' || value === null) {
    return value == null || /^(string|number|boolean)$/.test(typeof value);
  }
  if (!Array.isArray(value) && !isPlainObject(value)) return isValidDate(value);
  return depth < MAX_SCHEMA_DEPTH && Object.values(value).every((part) => isData(part, depth + 1));
}

/** Half-typed text fits; an option that is gone, or another field's kind of value, does not. */
function fits(node: FieldNode, value: unknown): boolean {
  if (typeof value === 'string' && value.length > MAX_CHARACTERS) return false;
  const isReadable = (): boolean => !isProblem(node.read?.(value, undefined));
  switch (node.kind) {
    case 'date':
      return typeof value === 'string' || isValidDate(value);
    case 'number':
    case 'money':
    case 'percent':
      return typeof value === 'string' || Number.isFinite(value);
    case 'choice':
      return value === '' || isReadable();
    case 'checkbox':
    case 'choices':
      return isReadable();
    case 'schema':
      return isData(value);
    default:
      return typeof value === 'string';
  }
}

const holdsNothing = (stored: unknown): boolean =>
  stored === undefined || (isPlainObject(stored) && Object.values(stored).every(holdsNothing));

/** The part of `value` that a draft may hold, on its way into the store and on its way out. */
export function storable(node: FieldNode, value: unknown): unknown {
  const { kind, row } = node;
  if (value === undefined || node.isSecret || (row ?? node).kind === 'file') return undefined;
  // A number input that was emptied holds NaN.
  if (value === null || Number.isNaN(value)) return null;

  const fields = fieldsIn(node, value);
  if (fields) {
    if (!isRecord(value)) return undefined;
    return mapFields(fields, (field, name) => storable(field, getOwn(value, name)));
  }
  if (row) {
    if (!Array.isArray(value) || value.length > MAX_LIST_ROWS) return undefined;
    const rows = Array.from(value, (item) => storable(row, item));
    return rows.length > 0 && rows.every(holdsNothing) ? undefined : rows;
  }
  if (kind === 'choices' && Array.isArray(value)) {
    return value.filter((item) => !Array.isArray(item) && fits(node, item));
  }
  if (!fits(node, value)) return undefined;
  // React-hook-form would tick a box for any text, 'off' included.
  if (kind === 'checkbox') return node.read?.(value, undefined);
  return kind === 'choices' ? node.write?.(node.read?.(value, undefined), undefined) : value;
}

/** Whether a stored value has anything where the form now has a password or a secret. */
export function exposesSecret(node: FieldNode, value: unknown): boolean {
  const { fields, row } = node;
  if (value == null) return false;
  if (node.isSecret) return true;
  if (row) return Array.isArray(value) && value.some((item) => exposesSecret(row, item));
  return [...(fields ?? [])].some(([name, field]) =>
    exposesSecret(field, getOwn(Object(value), name)),
  );
}
