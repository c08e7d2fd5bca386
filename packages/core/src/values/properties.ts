/** Like `in`, except that what every object inherits, such as `constructor`, does not count. */
export function hasProperty(value: object, key: PropertyKey): boolean {
  if (!(key in Object.prototype)) return key in value;
  const isOverridden = key !== '__proto__' && Reflect.get(value, key) !== Reflect.get({}, key);
  return Object.hasOwn(value, key) || (isOverridden && key in value);
}

const EMPTY: Record<string, unknown> = {};

/** Reads a field, be it own or a class's getter. What every object inherits reads as `undefined`. */
export function readProperty(value: object, key: string): unknown {
  const fields: Record<string, unknown> = Object(value);
  if (EMPTY[key] === undefined || Object.hasOwn(value, key)) return fields[key];
  const inherited = hasProperty(value, key) ? fields[key] : undefined;
  // A class's `constructor` or `toString` is no field either.
  return typeof inherited === 'function' ? undefined : inherited;
}

/** Like assignment, except that `__proto__` is an ordinary key. */
export function setProperty(target: object, key: PropertyKey, value: unknown): void {
  Object.defineProperty(target, key, {
    value,
    writable: true,
    enumerable: true,
    configurable: true,
  });
}

/** The keys that spreading would copy: own, enumerable, symbols included. */
export const ownKeys = (value: object): PropertyKey[] => Reflect.ownKeys({ ...value });

/** A copy with the same prototype and, for an array, the same holes. */
export function shallowCopy(source: object): object {
  // Spreading defines a `__proto__` key as data, where assigning it would set the prototype.
  const copy = Array.isArray(source)
    ? Object.assign([], source, { length: source.length })
    : { ...source };
  return Object.setPrototypeOf(copy, Object.getPrototypeOf(source));
}
