import type { Problem } from '../engine/problem.js';
import { type AnyCheck, annotationOf, type Consult, passes } from './annotation.js';

/** The problems that the synchronous ones among these checks find. */
export function problemsOf(checks: readonly AnyCheck[], value: unknown): Problem[] {
  return checks
    .filter((check) => !annotationOf(check).consult && !passes(check, value))
    .map(annotationOf);
}

/** What runs the async ones, if there are any. It comes with them, so other forms do not ship it. */
export const consultOf = (checks: readonly AnyCheck[]): Consult | undefined =>
  checks.map(annotationOf).find((check) => check.consult)?.consult;
