import type { FieldNode } from '../../fields/node.js';
import type { FormContext } from '../../issues/context.js';
import { MAX_CHARACTERS, MAX_LIST_ROWS } from '../../issues/limits.js';
import { isProblem } from '../../issues/problem.js';
import { getOwn, isRecord } from '../../issues/records.js';
import { isBlank } from '../../reading/blank.js';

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
  const isReadable = (): boolean => !isProblem(node.read?.(value, undefined));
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
  if (value == null || node.isSecret || (fields && node.kind === 'schema')) return undefined;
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
  return node.kind === 'checkbox' || node.kind === 'choices'
    ? node.read?.(value, undefined)
    : value;
}

/** Text that was typed in another locale, rewritten if it would now mean something else. */
function inSameMeaning(
  node: FieldNode,
  text: unknown,
  from: FormContext,
  to: FormContext,
): unknown {
  if ((node.kind !== 'number' && node.kind !== 'date') || isBlank(text)) return text;
  const meant = node.read?.(text, from.locale);
  if (isProblem(meant) || meant === node.read?.(text, to.locale)) return text;
  // Should the locale change once more, 1.2340 is refused where 1.234 would be misread.
  return `${node.write?.(meant, to.locale)}`.replace(/^-?[1-9]\d{0,2}\D\d{3}$/, '$&0');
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
    return saved.map((item) => overlay(row, row.blank(), item, from, to));
  }
  if (!fields) return inSameMeaning(node, saved, from, to);
  const members = [...fields].map(([name, field]) => [
    name,
    overlay(field, getOwn(Object(current), name), getOwn(Object(saved), name), from, to),
  ]);
  return { ...Object(current), ...Object.fromEntries(members) };
}
