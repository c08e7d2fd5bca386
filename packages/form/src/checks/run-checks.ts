import { type BlamedField, type Pass, report } from '../issues/pass.js';
import type { Path } from '../issues/problem.js';
import { type AnyCheck, annotationOf, type Consult, passes } from './annotation.js';

/** Reports what is wrong with a value. `fieldAt` finds a field inside it that a check blames. */
export type CheckRunner = (
  value: unknown,
  pass: Pass,
  fieldAt?: (inside: Path, value: unknown) => BlamedField | undefined,
) => void;

function runnerFor(check: AnyCheck): CheckRunner {
  const annotation = annotationOf(check);
  const { findFaults } = annotation;
  if (!findFaults) {
    return (value, pass) => {
      if (!passes(check, value)) report(pass, annotation);
    };
  }
  return (value, pass, fieldAt) => {
    const faults = findFaults(value);
    if (faults.length === 0) return;
    for (const { inside = [], ...fault } of faults) {
      report(pass, { ...annotation, ...fault }, inside, fieldAt?.(inside, value));
    }
  };
}

/** Runs the synchronous ones among these checks. */
export function runnerOf(checks: readonly AnyCheck[]): CheckRunner {
  const runners = checks.filter((check) => !annotationOf(check).consult).map(runnerFor);
  const [only, second] = runners;
  if (only && !second) return only;
  return (value, pass, fieldAt) => {
    for (const run of runners) run(value, pass, fieldAt);
  };
}

/** What runs the async ones, if there are any. It comes with them, so other forms do not ship it. */
export const consultOf = (checks: readonly AnyCheck[]): Consult | undefined =>
  checks.map(annotationOf).find((check) => check.consult)?.consult;
