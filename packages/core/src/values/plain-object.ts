/**
 * Whether a value is an object literal or has no prototype. It looks at the prototype's depth, so
 * that another realm's objects pass too.
 *
 * @example
 * ```ts
 * import { isPlainObject } from '@typefit/core';
 *
 * [{}, [], new Date(), null].map(isPlainObject); // [true, false, false, false]
 * ```
 */
export function isPlainObject(value: unknown): value is Record<PropertyKey, unknown> {
  if (typeof value !== 'object' || value === null) return false;
  const prototype: unknown = Object.getPrototypeOf(value);
  return prototype === Object.prototype || !prototype || !Object.getPrototypeOf(prototype);
}
