import { TypefitError } from '@typefit/core';
import type { Tasks } from '../async/tasks.js';
import type { FormContext } from '../form/context.js';
import type { FieldNode } from './node.js';
import { INVALID, type Problem } from './problem.js';

export type Path = readonly (string | number)[];

/** Where a problem shows. */
export interface Place {
  readonly path: Path;
  readonly isList?: boolean | undefined;
}

/** One field's place in the values, and what the last pass learnt there. */
export interface Slot extends Place {
  readonly children: Slot[];
  isValid: boolean | undefined;
  /** What its group's output holds for it. */
  output: unknown;
  /** Whether the field is left out of the output. */
  isDropped?: boolean;

  // A single input's last value, and what came of it. A group keeps its output in `value`.
  raw: unknown;
  value: unknown;
  problems: readonly Problem[] | undefined;
}

export interface Finding {
  readonly place: Place;
  readonly problem: Problem;
}

/**
 * One validation, or all those of one mounted form. Each pass over the values is synchronous: an
 * async check only starts a task, and the pass is repeated when the tasks have answered.
 */
export interface Session {
  node: FieldNode;
  context: FormContext;
  root: Slot;
  /** Whether a person is typing, which is when an async check is debounced. */
  readonly isLive: boolean | undefined;
  /** The fields whose failed async checks are tried again in this pass; by default all. */
  retries?: readonly string[] | undefined;
  tasks?: Tasks;

  // Each pass starts these afresh.
  findings: Finding[];
  rows: number;
  output?: unknown;
}

export const createSlot = (path: Path, isList?: boolean): Slot => ({
  path,
  isList,
  children: [],
  // Present from the start, so that the engine keeps every slot in one compact shape.
  raw: undefined,
  value: undefined,
  problems: undefined,
  isValid: undefined,
  output: undefined,
});

export const createSession = (
  node: FieldNode,
  context: FormContext,
  isLive?: boolean,
): Session => ({ node, context, isLive, root: createSlot([]), findings: [], rows: 0 });

export function report(session: Session, place: Place, problem: Problem): undefined {
  session.findings.push({ place, problem });
}

/** Validates until no task is pending, then calls `finish` in the same tick as the last pass. */
export function evaluate<Result>(
  session: Session,
  values: unknown,
  finish: () => Result,
): Result | Promise<Result> {
  function runPass(): void {
    session.findings = [];
    session.rows = 0;
    try {
      session.output = session.node.run(values, session.root, session);
    } catch (error) {
      // Anything but a misused context comes from the values: a getter or a proxy that throws.
      if (error instanceof TypefitError) throw error;
      report(session, session.root, INVALID);
    }
  }
  runPass();
  return session.tasks ? session.tasks.settle(runPass, finish) : finish();
}
