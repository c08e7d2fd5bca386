import type { Problem } from '../engine/problem.js';
import { type Path, report, type Session, type Slot } from '../engine/session.js';
import { createSnapshotter } from './snapshot.js';

export type Work<Answer> = (value: unknown, signal: AbortSignal) => Answer | PromiseLike<Answer>;

interface Task {
  state: 'pending' | 'answered' | 'failed';
  answer?: unknown;
  /** Resolves when there is no more reason to wait, also for work that ignores its signal. */
  ended?: Promise<void>;
  abort?: () => void;
}

/** A session's slow work. It is remembered by value, for as long as some field holds that value. */
export interface Tasks {
  find(owner: object, value: unknown, path: Path, work: Work<unknown>): Task;
  /** Follows a pass: aborts what it no longer asked for, and repeats it until all is answered. */
  settle<Result>(runPass: () => void, finish: () => Result): Result | Promise<Result>;
}

type TasksByOwner = Map<object, Map<string, Task>>;

const CHECK_FAILED: Problem = {
  code: 'check-failed',
  message: 'This could not be checked. Try again.',
};

// With nobody typing, only a getter that never gives the same value twice needs more.
const MAX_PASSES = 100;

function start(work: Work<unknown>, value: unknown): Task {
  const controller = new AbortController();
  let answer: unknown;
  try {
    answer = work(value, controller.signal);
  } catch {
    return { state: 'failed' };
  }
  if (typeof Object(answer).then !== 'function') return { state: 'answered', answer };

  const task: Task = { state: 'pending' };
  task.ended = new Promise((end) => {
    task.abort = () => {
      controller.abort();
      end();
    };
    Promise.resolve(answer)
      .then(
        (late) => Object.assign(task, { state: 'answered', answer: late }),
        () => Object.assign(task, { state: 'failed' }),
      )
      .then(() => end(), end);
  });
  return task;
}

function isNamed(path: Path, names: readonly string[]): boolean {
  const own = `${path.join('.')}.`;
  return names.some((name) => own.startsWith(`${name}.`) || name.startsWith(own));
}

function pendingIn(tasks: TasksByOwner): Task[] {
  return [...tasks.values()]
    .flatMap((byValue) => [...byValue.values()])
    .filter(({ state }) => state === 'pending');
}

function createTasks(session: Session): Tasks {
  const snapshot = createSnapshotter();
  let previous: TasksByOwner = new Map();
  let current: TasksByOwner = new Map();

  function find(owner: object, value: unknown, path: Path, work: Work<unknown>): Task {
    const { copy, key } = snapshot(value);
    const byValue = current.get(owner) ?? new Map<string, Task>();
    let task = byValue.get(key) ?? previous.get(owner)?.get(key);
    const { retries } = session;
    if (!task || (task.state === 'failed' && (!retries || isNamed(path, retries)))) {
      task = start(work, copy);
    }
    current.set(owner, byValue.set(key, task));
    return task;
  }

  function settle<Result>(
    runPass: () => void,
    finish: () => Result,
    passes = 1,
  ): Result | Promise<Result> {
    const wanted = new Set(pendingIn(current));
    for (const task of pendingIn(previous)) if (!wanted.has(task)) task.abort?.();
    previous = current;
    current = new Map();

    if (wanted.size === 0 || (passes >= MAX_PASSES && !session.isLive)) return finish();
    return Promise.all([...wanted].map(({ ended }) => ended)).then(() => {
      session.retries = [];
      runPass();
      return settle(runPass, finish, passes + 1);
    });
  }

  return { find, settle };
}

/**
 * What `work` answered for this value. While there is no answer the field counts as invalid, which
 * holds back the rules and checks that wait for it.
 */
export function answerFor<Answer>(
  owner: object,
  value: unknown,
  slot: Slot,
  session: Session,
  work: Work<Answer>,
): { answer: Answer } | undefined {
  session.tasks ??= createTasks(session);
  const task = session.tasks.find(owner, value, slot.path, work);
  return task.state === 'answered'
    ? { answer: task.answer as Answer }
    : report(session, slot, CHECK_FAILED);
}
