import { dequal } from 'dequal';
import { inspect } from 'node-inspect-extracted';
import type { Assert } from './assert-types.js';

class AssertionError extends Error {
  override name = 'AssertionError';
}

export function createAssert(onPassed: (text: string) => void): Assert {
  const assertBy =
    (areEqual: (actual: unknown, expected: unknown) => boolean) =>
    (actual: unknown, expected: unknown): void => {
      const show = (value: unknown): string => inspect(value, { depth: 6 });
      if (!areEqual(actual, expected)) {
        throw new AssertionError(`Expected ${show(expected)}, but got ${show(actual)}.`);
      }
      onPassed(show(actual));
    };
  return { equal: assertBy(Object.is), deepEqual: assertBy(dequal) };
}
