import { refuse } from '@typefit/core';
import { INVALID, type Problem } from '../engine/problem.js';
import type { Session, Slot } from '../engine/session.js';

/** Reports the answers of a field's async checks, or starts to get them. */
export type Consult = (
  checks: readonly AnyCheck[],
  value: unknown,
  slot: Slot,
  session: Session,
) => void;

/** What a check carries besides its predicate: the problem it reports, and when it runs. */
export interface Annotation extends Problem {
  /** A list runs a length check even while some rows are invalid. */
  readonly isLength?: boolean;
  /** Of an async check. */
  readonly consult?: Consult;
  readonly debounce?: number;
}

export type AnyCheck = ((...args: never[]) => unknown) & { readonly '~check'?: Annotation };

export const annotate = <Test extends AnyCheck>(test: Test, annotation: Annotation): Test =>
  Object.assign(test, { '~check': annotation });

export function annotationOf(check: AnyCheck): Annotation {
  if (typeof check !== 'function') refuse('A check', 'a function', check);
  return check['~check'] ?? INVALID;
}

/** A check that throws has not passed. */
export function passes(check: AnyCheck, value: unknown): boolean {
  try {
    return check(value as never) === true;
  } catch {
    return false;
  }
}
