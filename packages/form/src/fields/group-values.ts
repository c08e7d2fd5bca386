import { isPlainObject } from '@typefit/core';
import { type Problem, problem } from '../issues/problem.js';
import { isRecord, tagOf } from '../issues/records.js';
import { isBlank } from '../reading/blank.js';
import type { FieldNodes } from './node.js';

const classNameOf = (value: object): string => Object.getPrototypeOf(value)?.constructor?.name;

function nameOf(raw: unknown): string {
  if (typeof Object(raw).then === 'function') return 'Promise';
  if (typeof raw !== 'object' || raw === null) return typeof raw;
  return (tagOf(raw) === 'Object' && classNameOf(raw)) || tagOf(raw);
}

/** An instance of a class may hold values. A request or a model that has none of its own does not. */
function mayHoldValues(instance: object, fields: FieldNodes): boolean {
  if (tagOf(instance) !== 'Object') return false;
  const names = [...fields.keys()];
  if (classNameOf(instance) === 'Object') return true;
  if (names.some((name) => Object.hasOwn(instance, name))) return true;
  return Object.keys(instance).length === 0 && !names.some((name) => name in instance);
}

/** The object that holds these fields' inputs, unless `raw` is something else. */
export function valuesFor(fields: FieldNodes, raw: unknown): Record<string, unknown> | undefined {
  if (!isRecord(raw)) return isBlank(raw) ? {} : undefined;
  if (typeof raw.then === 'function') return undefined;
  return isPlainObject(raw) || mayHoldValues(raw, fields) ? raw : undefined;
}

export const notValues = (raw: unknown): Problem =>
  problem('invalid.group', (received) => `Expected an object of fields, but got ${received}.`, {
    details: () => [nameOf(raw)],
  });
