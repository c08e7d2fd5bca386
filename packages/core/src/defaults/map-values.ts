import { refuse } from '../errors/refuse.js';
import { ownKeys } from '../values/properties.js';
import type { AnyFunction } from '../values/type-operators.js';

type AtRunTime<Key> = Key extends number ? `${Key}` : Key;

/**
 * An object with the same keys and new values.
 *
 * @example
 * ```ts
 * import { mapValues } from '@typefit/core';
 *
 * const lengths: { first: number } = mapValues({ first: 'abc' }, (text) => text.length);
 * ```
 */
export function mapValues<Source extends object, Key extends PropertyKey, Value, Result>(
  // Inferring `Value` apart lets `transform` use it even when `Source` is still generic.
  source: Source & Readonly<Record<Key, Value>>,
  transform: (value: Value, key: AtRunTime<Key>) => Result,
): { -readonly [Name in keyof Source]: Result };
/** The same, for an object with optional properties. */
export function mapValues<Source extends object, Result>(
  source: Source,
  transform: (value: Source[keyof Source], key: AtRunTime<keyof Source>) => Result,
): { -readonly [Key in keyof Source]: Result };
export function mapValues(source: object, transform: AnyFunction): object {
  if (typeof source !== 'object' || !source || Symbol.iterator in source) {
    refuse("mapValues's first argument", 'an object that is not a list or a Map', source);
  }
  if (typeof transform !== 'function')
    refuse("mapValues's second argument", 'a function', transform);
  return Object.fromEntries(
    ownKeys(source).map((key) => [
      key,
      Reflect.apply(transform, undefined, [Reflect.get(source, key), key]),
    ]),
  );
}
