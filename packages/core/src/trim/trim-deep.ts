import { isPlainObject } from '../values/plain-object.js';
import { shallowCopy } from '../values/properties.js';
import type { AnyData } from '../values/type-operators.js';
import { lift } from './lift.js';
import type { TrimmedDeep } from './types.js';

function trimAll(root: unknown): unknown {
  const copies = new Map<object, object>();

  function visit(value: unknown): unknown {
    if (typeof value === 'string') return value.trim();
    if (!Array.isArray(value) && !isPlainObject(value)) return value;
    if (!copies.has(value)) copies.set(value, shallowCopy(value));
    return copies.get(value);
  }

  const result = visit(root);
  // A Map's iterator reaches entries added on the way, so it is also the work queue.
  for (const copy of copies.values()) {
    for (const key of Reflect.ownKeys(copy)) Reflect.set(copy, key, visit(Reflect.get(copy, key)));
  }
  return result;
}

/**
 * A copy of arrays and plain objects, or of a promise of them, with every string trimmed.
 *
 * @example
 * ```ts
 * import { trimDeep } from '@typefit/core';
 *
 * const { name, tags, at } = trimDeep({ name: ' a ', tags: [' b '], at: new Date() });
 * ```
 */
export function trimDeep<Value extends AnyData>(value: Value): TrimmedDeep<Value>;
export function trimDeep(value: unknown): unknown {
  return lift(trimAll)(value);
}
