import { refuse } from '@typefit/core';
import { INVALID, isProblem, type Problem, problem } from '../issues/problem.js';
import { readerFor, writeMoment } from '../reading/write-moment.js';
import { type Fault, faultFinder } from './annotation.js';
import type { BuiltInCheck } from './types.js';

/** In the form of the field's output, or a function that gives it on every validation. */
export type Bound = string | (() => string);

const ISO = /^(\d{4}-\d\d-\d\d|(\d{4}-\d\d-\d\dT)?\d\d:\d\d(:\d\d)?)$/;

/** The bound as a field would give it, which is without seconds that are 0. */
function readBound(code: string, bound: unknown): string {
  const reading = typeof bound === 'string' && ISO.test(bound) && readerFor(bound)(bound);
  return reading && !isProblem(reading)
    ? reading
    : refuse(`${code}'s bound`, "like '2024-12-31', '14:30' or '2024-12-31T14:30'", bound);
}

function isWithin(value: unknown, bound: string, side: 'min' | 'max'): boolean {
  if (typeof value !== 'string' || !ISO.test(value)) return false;
  // A day bounds a date and time by the whole of that day.
  const compared = bound.includes(':') ? value : value.replace(/T.*/, '');
  if (readerFor(compared) !== readerFor(bound)) return false;
  return side === 'min' ? compared >= bound : compared <= bound;
}

function boundCheck(
  outside: Problem,
  side: 'min' | 'max',
  given: Bound,
): BuiltInCheck<string, [bound: string]> {
  const isVolatile = typeof given === 'function';
  const fixed = isVolatile ? undefined : readBound(outside.code, given);
  const ask = (): unknown => (typeof given === 'function' ? given() : given);
  const demands = () => ({ [side]: fixed ?? readBound(outside.code, ask()) });

  return faultFinder({ ...outside, isVolatile, demands }, (value): Fault[] => {
    let answer: unknown;
    try {
      answer = ask();
    } catch {
      // There is no bound for a message to name.
      return [{ ...INVALID, wording: undefined }];
    }
    const bound = fixed ?? readBound(outside.code, answer);
    if (isWithin(value, bound, side)) return [];
    return [{ args: [answer], details: (locale) => [writeMoment(bound, locale)] }];
  });
}

/**
 * A date, a time or both, at this bound or later.
 *
 * @example
 * ```ts
 * import { check, field } from '@typefit/form';
 *
 * const today = () => new Date().toISOString().slice(0, 10);
 * const delivery = field.date(check.notBefore(today));
 * ```
 */
export const notBefore = (bound: Bound): BuiltInCheck<string, [bound: string]> =>
  boundCheck(
    problem('notBefore.bound', (first) => `Enter ${first} or later.`),
    'min',
    bound,
  );

/**
 * A date, a time or both, at this bound or earlier.
 *
 * @example
 * ```ts
 * import { check, field } from '@typefit/form';
 *
 * const pickUp = field.time(check.notAfter('18:00'));
 * ```
 */
export const notAfter = (bound: Bound): BuiltInCheck<string, [bound: string]> =>
  boundCheck(
    problem('notAfter.bound', (last) => `Enter ${last} or earlier.`),
    'max',
    bound,
  );
