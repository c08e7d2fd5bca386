export const isRecord = (value: unknown): value is Record<string, unknown> =>
  typeof value === 'object' && !!value && !Array.isArray(value);

/** Reads a property without finding `constructor` or `toString` on the prototype. */
export const getOwn = (holder: object, key: PropertyKey): unknown =>
  Object.hasOwn(holder, key) ? (holder as Record<PropertyKey, unknown>)[key] : undefined;

/** Writes a property, which for `__proto__` an assignment would not do. */
export function setOwn(holder: object, key: PropertyKey, value: unknown): void {
  if (key === '__proto__')
    Object.defineProperty(holder, key, { configurable: true, enumerable: true, writable: true });
  (holder as Record<PropertyKey, unknown>)[key] = value;
}

/** The built-in kind of a value, such as `'Date'` or `'Promise'`, whatever its realm. */
export const tagOf = (value: unknown): string => Object.prototype.toString.call(value).slice(8, -1);

export const isDate = (value: unknown): value is Date => tagOf(value) === 'Date';
