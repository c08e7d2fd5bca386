import { isBlank } from '../../engine/blank.js';
import { MAX_CHARACTERS, MAX_LIST_ROWS } from '../../engine/limits.js';
import type { FieldNode } from '../../engine/node.js';
import { isProblem } from '../../engine/problem.js';
import { getOwn, isRecord } from '../../engine/records.js';
import type { FormContext } from '../../form/context.js';

const MAX_SCHEMA_DEPTH = 32;

/** Whether JSON gives it back as it is, which for a file or a date it does not. */
function isJson(value: unknown, depth = 0): boolean {
  if (typeof value !== 'object' || value === null) {
    return value == null || /^(string|number|boolean)$/.test(typeof value);
  }
  const isPlain = Array.isArray(value) || Object.getPrototypeOf(value) === Object.prototype;
  return (
    isPlain &&
    depth < MAX_SCHEMA_DEPTH &&
    Object.values(value).every((member) => isJson(member, depth + 1))
  );
}

/** Half-typed text fits; an option that is gone, or another field's kind of value, does not. */
function fits(node: FieldNode, value: unknown): boolean {
  if (typeof value === 'string' && value.length > MAX_CHARACTERS) return false;
  const isReadable = (): boolean => !isProblem(node.read?.(value, {}));
  switch (node.kind) {
    case 'text':
    case 'date':
      return typeof value === 'string';
    case 'number':
      return typeof value === 'string' || Number.isFinite(value);
    case 'choice':
      return value === '' || isReadable();
    case 'checkbox':
    case 'choices':
      return isReadable();
    case 'schema':
      return isJson(value);
    default:
      // A password, a file, or a nested form, which may hold either.
      return false;
  }
}

/** The part of `value` that a draft may hold, on its way into the store and on its way out. */
export function storable(node: FieldNode, value: unknown): unknown {
  const { fields, row } = node;
  if (value === null || value === undefined) return undefined;
  if (fields) {
    if (!isRecord(value)) return undefined;
    return Object.fromEntries(
      [...fields].map(([name, field]) => [name, storable(field, getOwn(value, name))]),
    );
  }
  if (row) {
    if (!Array.isArray(value) || value.length > MAX_LIST_ROWS) return undefined;
    const rows = value.map((item) => storable(row, item));
    const isUseless = rows.length > 0 && rows.every((item) => item === undefined);
    return isUseless ? undefined : rows;
  }
  if (node.kind === 'choices' && Array.isArray(value)) {
    return value.filter((item) => !Array.isArray(item) && fits(node, item));
  }
  if (!fits(node, value)) return undefined;
  // React-hook-form would tick a box for any text, 'off' included.
  return node.kind === 'checkbox' || node.kind === 'choices' ? node.read?.(value, {}) : value;
}

/** Text that was typed in another locale, rewritten if it would now mean something else. */
function inSameMeaning(
  node: FieldNode,
  text: unknown,
  from: FormContext,
  to: FormContext,
): unknown {
  if ((node.kind !== 'number' && node.kind !== 'date') || isBlank(text)) return text;
  const meant = node.read?.(text, from);
  if (isProblem(meant) || meant === node.read?.(text, to)) return text;
  // 1.2340 and an ISO date read the same everywhere, should the locale change once more.
  return `${node.toInput(meant, to)}`.replace(/^-?[1-9]\d{0,2}\D\d{3}$/, '$&0');
}

/** `current`, with what `storable` kept of a draft laid over it. */
export function overlay(
  node: FieldNode,
  current: unknown,
  saved: unknown,
  from: FormContext,
  to: FormContext,
): unknown {
  const { fields, row } = node;
  if (saved === undefined) return current;
  if (row && Array.isArray(saved)) {
    return saved.map((item) => overlay(row, row.toInput(undefined, to), item, from, to));
  }
  if (!fields) return inSameMeaning(node, saved, from, to);
  const members = [...fields].map(([name, field]) => [
    name,
    overlay(field, getOwn(Object(current), name), getOwn(Object(saved), name), from, to),
  ]);
  return { ...Object(current), ...Object.fromEntries(members) };
}
