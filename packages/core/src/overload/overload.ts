import { describeValue, refuse } from '../errors/refuse.js';
import { TypefitError } from '../errors/typefit-error.js';
import type { Accepted, AnyArgument, OverloadResult } from './resolve.js';
import type { Case } from './when.js';

/** A function made by `overload`. Its result is that of each case that the arguments might run. */
export type Overloaded<Cases extends readonly Case[]> = <
  const Args extends readonly AnyArgument<Cases>[],
>(
  ...args: Accepted<Cases, Args>
) => OverloadResult<Cases, Args>;

type AnyCase = Case<unknown[]>;
type Step = (...args: unknown[]) => unknown;

const INLINED = 4;
const never: Step = () => false;

function describeArgument(value: unknown): string {
  const text = describeValue(value);
  return value === null || value === undefined ? text : `${typeof value} ${text}`;
}

/**
 * One function from several cases. The first case whose guards all pass runs, each body is
 * checked against its own guards, and union arguments work.
 *
 * @example
 * ```ts
 * import { is, overload, when } from '@typefit/core';
 *
 * const bump = overload(
 *   when([is.string], (text) => `${text}1`),
 *   when([is.number], (count) => count + 1),
 * );
 * const two: number = bump(1);
 * const mixed: (string | number)[] = ['a', 1].map(bump);
 * ```
 */
export function overload<Cases extends readonly Case[]>(...cases: Cases): Overloaded<Cases>;
export function overload(...cases: AnyCase[]): Step {
  for (const each of cases.length > 0 ? cases : [undefined]) {
    if (!each?.guards) refuse('Each case', 'made by when()', each);
  }
  const longest = Math.max(...cases.map(({ guards }) => guards.length));
  const byCount = Array.from({ length: longest + 1 }, (_, count) =>
    cases.filter((each) => each.fewestArguments <= count && count <= each.guards.length),
  );

  function runFirstMatch(alreadyTried: number, ...given: unknown[]): unknown {
    const args = given.slice(0, longest);
    const match = byCount[args.length].find(
      ({ guards }, index) => index >= alreadyTried && args.every((arg, at) => guards[at](arg)),
    );
    if (match) return match.body(...args);
    const came = args.map(describeArgument).join(', ');
    const accepted = cases.map(({ label }) => label).join(' or ');
    throw new TypefitError('no-overload', `No case takes (${came}). Pass ${accepted}.`);
  }

  // The first cases of one and of two arguments are held in constants, which the engine inlines.
  // Read from an array, the same calls are about ten times slower.
  const stepsFor = (count: number): Step[] =>
    Array.from({ length: INLINED }, (_, index) => byCount[count]?.[index]).flatMap((each) =>
      each ? [...each.guards.slice(0, count), each.body] : Array(count + 1).fill(never),
    );
  const [isA, runA, isB, runB, isC, runC, isD, runD] = stepsFor(1);
  const [isE1, isE2, runE, isF1, isF2, runF, isG1, isG2, runG, isH1, isH2, runH] = stepsFor(2);

  const callWithTwo = (first: unknown, second: unknown): unknown => {
    if (isE1(first) && isE2(second)) return runE(first, second);
    if (isF1(first) && isF2(second)) return runF(first, second);
    if (isG1(first) && isG2(second)) return runG(first, second);
    if (isH1(first) && isH2(second)) return runH(first, second);
    return runFirstMatch(INLINED, first, second);
  };

  // `args` is only indexed or spread, so that the engine need not create the array.
  return (...args) => {
    const count = Math.min(args.length, longest);
    if (count === 2) return callWithTwo(args[0], args[1]);
    if (count !== 1) return runFirstMatch(0, ...args);
    const only = args[0];
    if (isA(only)) return runA(only);
    if (isB(only)) return runB(only);
    if (isC(only)) return runC(only);
    if (isD(only)) return runD(only);
    return runFirstMatch(INLINED, only);
  };
}
