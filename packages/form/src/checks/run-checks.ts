import { type BlamedField, type Pass, report } from '../issues/pass.js';
import type { Path } from '../issues/problem.js';
import { type AnyCheck, annotationOf, type Consult, passes } from './annotation.js';

/** Reports what is wrong with a value. `fieldAt` finds a field inside it that a check blames. */
export type CheckRunner = (
  value: unknown,
  pass: Pass,
  fieldAt?: (inside: Path, value: unknown) => BlamedField | undefined,
) => void;

/** Runs the synchronous ones among these checks. */
export function runnerOf(checks: readonly AnyCheck[]): CheckRunner {
  const synchronous = checks
    .map((check) => ({ check, annotation: annotationOf(check) }))
    .filter(({ annotation }) => !annotation.consult)
    .map((each) => ({ ...each, findFaults: each.annotation.findFaults }));

  return (value, pass, fieldAt) => {
    for (const { check, annotation, findFaults } of synchronous) {
      if (findFaults) {
        for (const { inside = [], ...fault } of findFaults(value)) {
          report(pass, { ...annotation, ...fault }, inside, fieldAt?.(inside, value));
        }
      } else if (!passes(check, value)) {
        report(pass, annotation);
      }
    }
  };
}

/** What runs the async ones, if there are any. It comes with them, so other forms do not ship it. */
export const consultOf = (checks: readonly AnyCheck[]): Consult | undefined =>
  checks.map(annotationOf).find((check) => check.consult)?.consult;
