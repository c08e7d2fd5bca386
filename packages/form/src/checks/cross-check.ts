import { refuse, type Uninferred } from '@typefit/core';
import type { FileType } from '../issues/platform.js';
import { INVALID, type Path } from '../issues/problem.js';
import { assertMessage } from '../issues/wording.js';
import { disarmPromise, type Fault, faultFinder } from './annotation.js';
import type { Check } from './types.js';

type MaxDepth = 8;

type PathsBelow<Value, Trail extends unknown[]> = Value extends FileType | Date
  ? never
  : Value extends readonly (infer Row)[]
    ? readonly [number, ...PathIn<Row, [...Trail, 0]>]
    : Value extends object
      ? {
          [Name in keyof Value & (string | number)]-?: readonly [
            Name,
            ...PathIn<Value[Name], [...Trail, 0]>,
          ];
        }[keyof Value & (string | number)]
      : never;

/** The paths that exist in a value. A recursive one is followed only so far. */
export type PathIn<Value, Trail extends unknown[] = []> = Trail['length'] extends MaxDepth
  ? Path
  : unknown extends Value
    ? Path
    : readonly [] | PathsBelow<Value, Trail>;

/**
 * Blames the field at `path`, which starts at the checked value. `code` is `'invalid'` by default.
 * With no message, the context's for that code is used.
 */
export type Flag<Value> = (path: PathIn<Value>, message: string | undefined, code?: string) => void;

/** What `condition && flag(…)` and `rows.map(…)` give. A verdict or a promise is a mistake. */
// biome-ignore lint/suspicious/noConfusingVoidType: it is what `flag` returns
type Nothing = void | false | 0 | '' | null | readonly Nothing[];

/**
 * A check for a group, a list or a rule that can blame any field inside. One that throws or
 * returns a promise has failed.
 *
 * @example
 * ```ts
 * import { crossCheck, field } from '@typefit/form';
 *
 * const stay = field.group(
 *   { from: field.date(), to: field.date() },
 *   crossCheck(({ from, to }, flag) => {
 *     if (to < from) flag(['to'], 'Leave after you arrive.');
 *   }),
 * );
 * ```
 */
export function crossCheck<Value>(
  inspect: (value: Value, flag: Flag<Uninferred<Value>>) => Nothing,
): Check<Value>;
export function crossCheck(inspect: (value: unknown, flag: Flag<unknown>) => unknown): unknown {
  if (typeof inspect !== 'function') refuse("crossCheck's argument", 'a function', inspect);

  return faultFinder(INVALID, (value) => {
    const faults: Fault[] = [];
    const flag: Flag<unknown> = (path, message, code) => {
      if (!Array.isArray(path)) refuse("flag's path", "an array, like [0, 'name']", path);
      if (message !== undefined) assertMessage(message);
      faults.push({ inside: [...path], wording: message, ...(code && { code }) });
    };
    try {
      // What an unfinished check flagged may be wrong, so only its failure is reported.
      return disarmPromise(inspect(value, flag)) ? [{}] : faults;
    } catch {
      return [...faults, {}];
    }
  });
}
