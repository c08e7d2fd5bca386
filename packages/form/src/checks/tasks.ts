import { type Pass, report, type Task, type Tasks, type Work } from '../issues/pass.js';
import { problem } from '../issues/problem.js';
import { createSnapshotter } from './snapshot.js';

interface RunningTask extends Task {
  /** Resolves when there is no more reason to wait, also for work that ignores its signal. */
  ended?: Promise<void>;
  abort?: () => void;
}

type TasksByOwner = Map<object, Map<string, RunningTask>>;

export const CHECK_FAILED = /* @__PURE__ */ problem(
  'check-failed',
  'This could not be checked. Try again.',
);

// With nobody typing, only a getter that never gives the same value twice needs more.
const MAX_PASSES = 100;

function start(work: Work<unknown>, value: unknown): RunningTask {
  const controller = new AbortController();
  let answer: unknown;
  try {
    answer = work(value, controller.signal);
  } catch {
    return { state: 'failed' };
  }
  if (typeof Object(answer).then !== 'function') return { state: 'answered', answer };

  const task: RunningTask = { state: 'pending' };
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

function pendingIn(tasks: TasksByOwner): RunningTask[] {
  return [...tasks.values()]
    .flatMap((byValue) => [...byValue.values()])
    .filter(({ state }) => state === 'pending');
}

function createTasks(pass: Pass): Tasks {
  const snapshot = createSnapshotter();
  let previous: TasksByOwner = new Map();
  let current: TasksByOwner = new Map();
  // A pass that only collects answers must not ask again, or a broken server would never end it.
  let isRepeating = false;

  const find: Tasks['find'] = (owner, value, work) => {
    const { copy, key } = snapshot(value);
    const byValue = current.get(owner) ?? new Map<string, RunningTask>();
    let task = byValue.get(key) ?? previous.get(owner)?.get(key);
    if (!task || (task.state === 'failed' && !isRepeating && pass.live?.retries(pass.path))) {
      task = start(work, copy);
    }
    current.set(owner, byValue.set(key, task));
    return task;
  };

  function settle<Result>(
    repeat: () => void,
    finish: () => Result,
    passes = 1,
  ): Result | Promise<Result> {
    const wanted = new Set(pendingIn(current));
    for (const task of pendingIn(previous)) if (!wanted.has(task)) task.abort?.();
    previous = current;
    current = new Map();

    if (wanted.size === 0 || (passes >= MAX_PASSES && !pass.live)) return finish();
    return Promise.all([...wanted].map(({ ended }) => ended)).then(() => {
      isRepeating = true;
      try {
        repeat();
      } finally {
        isRepeating = false;
      }
      return settle(repeat, finish, passes + 1);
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
  pass: Pass,
  work: Work<Answer>,
): { answer: Answer } | undefined {
  pass.tasks ??= createTasks(pass);
  const task = pass.tasks.find(owner, value, work);
  return task.state === 'answered' ? { answer: task.answer as Answer } : report(pass, CHECK_FAILED);
}
