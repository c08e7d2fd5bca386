import { isPlainObject } from '@typefit/core';
import { type FieldNode, fieldsIn } from '../fields/node.js';
import { MAX_CHARACTERS, MAX_LIST_ROWS } from '../issues/limits.js';
import { isProblem } from '../issues/problem.js';
import { getOwn, isRecord } from '../issues/records.js';

export const MAX_SCHEMA_DEPTH = 32;

const withoutUndefined = (entries: (readonly [string, unknown])[]): Record<string, unknown> =>
  Object.fromEntries(entries.filter(([, value]) => value !== undefined));

/** As much of it as JSON can carry. */
function jsonIn(value: unknown, depth = 0): unknown {
  if (typeof value === 'string') return value.length > MAX_CHARACTERS ? undefined : value;
  if (value === null || typeof value === 'boolean' || Number.isFinite(value)) return value;
  if (depth >= MAX_SCHEMA_DEPTH) return undefined;
  if (Array.isArray(value)) return Array.from(value, (item) => jsonIn(item, depth + 1) ?? null);
  if (!isPlainObject(value)) return undefined;
  return withoutUndefined(
    Object.entries(value).map(([key, item]) => [key, jsonIn(item, depth + 1)]),
  );
}

/** What a page may show again of an input: no password, secret, file or unknown name. */
export function typedValues(node: FieldNode, input: unknown): unknown {
  const { kind, row } = node;
  if (node.isSecret || kind === 'file') return undefined;
  const fields = fieldsIn(node, input);
  if (fields) {
    const values = isRecord(input) ? input : {};
    return withoutUndefined(
      Array.from(fields, ([name, field]) => [name, typedValues(field, getOwn(values, name))]),
    );
  }
  if (row) {
    if (row.kind === 'file' || !Array.isArray(input) || input.length > MAX_LIST_ROWS)
      return undefined;
    return Array.from(input, (item) => typedValues(row, item) ?? row.blank());
  }
  if (kind === 'checkbox') return node.read?.(input, undefined) === true;
  if (kind === 'choices') {
    const isOption = (item: unknown): boolean => !isProblem(node.read?.([item], undefined));
    return [...new Set([input].flat())].filter((item) => item && isOption(item));
  }
  return kind === 'schema' || typeof input !== 'object' ? jsonIn(input) : undefined;
}
