/** Like `in`, except that what every object inherits, such as `constructor`, does not count. */
export function hasProperty(value: object, key: PropertyKey): boolean {
  if (!(key in Object.prototype)) return key in value;
  const isOverridden = key !== '__proto__' && Reflect.get(value, key) !== Reflect.get({}, key);
  return Object.hasOwn(value, key) || (isOverridden && key in value);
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
