import { refuse } from '@typefit/core';
import type { Pass } from '../issues/pass.js';
import { INVALID, type Path, type Problem } from '../issues/problem.js';

/** Reports the answers of a field's async checks, or starts to get them. */
export type Consult = (checks: readonly AnyCheck[], value: unknown, pass: Pass) => void;

/** What one failure changes about its check's problem, and where in the value it lies. */
export interface Fault extends Partial<Problem> {
  readonly inside?: Path;
}

/** What a check asks for, as `describeField` tells it. */
export interface Demands {
  readonly min?: number | string;
  readonly max?: number | string;
  /** An exclusive lower bound, which no input's `min` can say. */
  readonly above?: number;
  readonly minLength?: number;
  readonly maxLength?: number;
  readonly accept?: string;
  /** Whether an unticked box or an empty list fails it. */
  readonly refusesEmpty?: boolean;
}

/** What a check carries besides its predicate: the problem it reports, and when it runs. */
export interface Annotation extends Problem {
  /** Runs in place of the predicate, if what is reported depends on the value. */
  readonly findFaults?: (value: unknown) => readonly Fault[];
  readonly demands?: () => Demands;
  /** A list runs a length check even while some rows are invalid, and in these words. */
  readonly forList?: Pick<Problem, 'key' | 'english'>;
  /** Whether it may judge the same value otherwise later, so that no answer is remembered. */
  readonly isVolatile?: boolean;
  /** Of an async check. */
  readonly consult?: Consult;
  readonly debounce?: number;
}

export type AnyCheck = ((...args: never[]) => unknown) & { readonly '~check'?: Annotation };

export const annotate = <Test extends AnyCheck>(test: Test, annotation: Annotation): Test =>
  Object.assign(test, { '~check': annotation });

/** A check that passes when it finds no fault. */
export const faultFinder = (
  annotation: Annotation,
  findFaults: (value: unknown) => readonly Fault[],
): ((value: unknown) => boolean) =>
  annotate((value: unknown) => findFaults(value).length === 0, { ...annotation, findFaults });

export function annotationOf(check: AnyCheck): Annotation {
  if (typeof check !== 'function') refuse('A check', 'a function', check);
  return check['~check'] ?? INVALID;
}

/** A synchronous check that returns a promise has failed, and its rejection must not end a server. */
export function disarmPromise(result: unknown): boolean {
  const isPromise = typeof Object(result).then === 'function';
  if (isPromise) Promise.resolve(result).catch(() => {});
  return isPromise;
}

/** A check that throws has not passed. */
export function passes(check: AnyCheck, value: unknown): boolean {
  try {
    const result = check(value as never);
    if (typeof result !== 'boolean') disarmPromise(result);
    return result === true;
  } catch {
    return false;
  }
}
