import { isPlainObject } from '@typefit/core';
import { isDate, setOwn } from '../issues/records.js';

export interface Snapshot {
  /** Later changes to the value, which react-hook-form makes in place, do not reach it. */
  readonly copy: unknown;
  /** Equal for values with equal contents. */
  readonly key: string;
}

function emptyCopy(value: object): object | undefined {
  if (Array.isArray(value)) return new Array(value.length);
  return isPlainObject(value) ? {} : undefined;
}

/**
 * Makes a function that snapshots arrays and plain objects, cycles included. Anything else, such
 * as a file, is kept and told apart by its identity.
 */
export function createSnapshotter(): (value: unknown) => Snapshot {
  const identities = new WeakMap<object, number>();
  let lastIdentity = 0;

  function keyOfOpaque(value: object): string {
    if (isDate(value)) return `date ${value.getTime()}`;
    if (!identities.has(value)) identities.set(value, ++lastIdentity);
    return `object ${identities.get(value)}`;
  }

  return (root) => {
    const seen = new Map<object, { copy: object; order: number }>();
    const parts: unknown[] = [];

    function visit(value: unknown): unknown {
      if (typeof value !== 'object' || value === null) {
        parts.push(typeof value, String(value));
        return value;
      }
      let entry = seen.get(value);
      if (!entry) {
        const copy = emptyCopy(value);
        if (!copy) {
          parts.push(keyOfOpaque(value));
          return value;
        }
        entry = { copy, order: seen.size };
        seen.set(value, entry);
      }
      parts.push(entry.order);
      return entry.copy;
    }

    const copy = visit(root);
    // A Map's iterator also meets what is added on the way, so depth needs no recursion.
    for (const [source, { copy: target }] of seen) {
      parts.push(Array.isArray(source) ? [source.length] : []);
      for (const [name, member] of Object.entries(source)) {
        parts.push(name);
        setOwn(target, name, visit(member));
      }
    }
    return { copy, key: JSON.stringify(parts) };
  };
}
