import type { GivenContext } from './context.js';
import type { Messages } from './messages.js';
import type { Path, Problem } from './problem.js';

/** What an issue takes from the field that it lands on. */
export interface BlamedField {
  readonly kind: string;
  readonly label?: string;
  readonly messages?: Messages;
}

export interface Finding {
  readonly path: Path;
  readonly problem: Problem;
  /** Set by the group or list around the field, which knows it with all its wrappers. */
  field: BlamedField | undefined;
  /** Whether a group's or a list's own check found it, or a rule's flag. */
  isAboutContents: boolean;
  /** The English message, once it is written. A remembered finding is shown at each keystroke. */
  english: string | undefined;
}

/** Reads and checks one input's value, reports what is wrong, and returns its output. */
export type Judge = (raw: unknown, pass: Pass) => unknown;

/** What a group on screen gave last time, by the index of its fields. */
export interface LastRun {
  /** Only the fields that are run again are written to it. */
  readonly output: Record<string, unknown>;
  /** Reports a field's findings again if it still holds this value, and says whether it does. */
  replay(index: number, raw: unknown, pass: Pass): boolean;
  keep(index: number, raw: unknown, output: unknown, findings: readonly Finding[]): void;
}

/** What a form on screen adds to a pass. `validate` has none. */
export interface LiveForm {
  /** Does what `judge` would, perhaps from memory. */
  recall(judge: Judge, raw: unknown, pass: Pass): unknown;
  /** Of the group where the pass is, which is told by the blank output that it starts from. */
  lastRunOf(template: object, pass: Pass): LastRun | undefined;
  isDisabled(path: Path): boolean;
  /** Whether an async check that failed here is asked again. */
  retries(path: Path): boolean;
}

export type Work<Answer> = (value: unknown, signal: AbortSignal) => Answer | PromiseLike<Answer>;

export interface Task {
  state: 'pending' | 'answered' | 'failed';
  answer?: unknown;
}

/** Slow work. It is remembered by value, for as long as some field holds that value. */
export interface Tasks {
  find(owner: object, value: unknown, work: Work<unknown>): Task;
  /** Follows a pass: aborts what it no longer asked for, and repeats it until all is answered. */
  settle<Result>(repeat: () => void, finish: () => Result): Result | Promise<Result>;
}

/**
 * One walk over the values. It is synchronous: an async check only starts a task, and the pass is
 * repeated when the tasks have answered.
 */
export interface Pass {
  context: GivenContext;
  /** Where the walk is. A group or a list pushes a key before each child, and pops it after. */
  readonly path: (string | number)[];
  findings: Finding[];
  /** How many rows all the lists so far have held. */
  rows: number;
  /** How many of them a FormData's indexes implied without sending them. */
  unsentRows: number;
  /** Created by the first async check, so that other forms do not ship it. */
  tasks: Tasks | undefined;
  /** In a form with async checks: what each transform last gave, by the transform and the path. */
  transformed: Map<object, Map<string, { key: string; output: unknown }>> | undefined;
  readonly live: LiveForm | undefined;
}

export const createPass = (context: GivenContext, live?: LiveForm): Pass => ({
  context,
  path: [],
  findings: [],
  rows: 0,
  unsentRows: 0,
  tasks: undefined,
  transformed: undefined,
  live,
});

export const findingAt = (path: Path, problem: Problem, field?: BlamedField): Finding => ({
  path,
  problem,
  field,
  isAboutContents: false,
  english: undefined,
});

/** Blames the place where the walk is, or one `inside` it. */
export function report(
  pass: Pass,
  problem: Problem,
  inside?: Path,
  field?: BlamedField,
): undefined {
  const path = inside ? [...pass.path, ...inside] : pass.path.slice();
  pass.findings.push(findingAt(path, problem, field));
}

/** For a pass that must start no work: every async check stays unanswered. */
export const NO_TASKS: Tasks = {
  find: () => ({ state: 'pending' }),
  settle: (_repeat, finish) => finish(),
};
