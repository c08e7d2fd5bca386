import fc from 'fast-check';
import { END } from 'redux-saga';
import { expect, test, vi } from 'vitest';
import {
  call,
  plainYields,
  race,
  take,
  withErrors,
  withKey,
  withRequests,
  withStatus,
  withTimeout,
} from '../index.js';
import { startRoutine, wait } from './routine.fixture.js';

const TIMEOUT_MS = 50;
const KEYS = ['a', 'b', 'constructor'];

/** The rules with no sagas: each trigger's fate, and the state of each key. */
function createModel(concurrency) {
  const runs = [];
  const states = new Map();
  let now = 0;
  let hasEnded = false;
  const pending = (key) => runs.filter((run) => !run.fate && (!key || run.key === key));

  function end(run, fate, change) {
    run.fate = fate;
    const state = { ...states.get(run.key), ...change };
    states.set(run.key, pending(run.key).length > 0 ? { ...state, status: 'pending' } : state);
  }
  const cancel = (some, reason) => {
    for (const run of some) end(run, reason, { status: 'idle' });
  };

  return {
    runs,
    pending,
    trigger(key) {
      const earlier = pending(key);
      const run = { id: runs.length, key, deadline: now + TIMEOUT_MS };
      runs.push(run);
      if (hasEnded) run.fate = 'untaken';
      else if (concurrency === 'leading' && earlier.length > 0) run.fate = 'ignored';
      if (run.fate) return run;
      if (concurrency === 'latest') cancel(earlier, 'superseded');
      states.set(key, { ...states.get(key), status: 'pending', error: undefined });
      return run;
    },
    cancel: (key) => cancel(pending(key), 'cancelled'),
    succeed: (run) =>
      end(run, 'succeeded', { status: 'succeeded', result: run.id, error: undefined }),
    fail: (run, kind) => end(run, kind, { status: 'failed', error: { kind } }),
    pass(ms) {
      now += ms;
      for (const run of pending()) if (run.deadline <= now) this.fail(run, 'TimeoutError');
    },
    end() {
      hasEnded = true;
      cancel(pending(), 'cancelled');
    },
    byKey: () =>
      Object.fromEntries(
        [...states].filter(([, { status, result }]) => status !== 'idle' || result !== undefined),
      ),
  };
}

const steps = {
  request(job, model, choice) {
    const run = model.trigger(KEYS[choice]);
    run.answer = job.request({ id: run.id, key: run.key });
  },
  cancelKey(job, model, choice) {
    job.dispatch(job.routine.cancelKey(KEYS[choice]));
    model.cancel(KEYS[choice]);
  },
  cancel(job, model) {
    job.dispatch(job.routine.cancel());
    model.cancel();
  },
  succeed(job, model, choice) {
    const run = model.pending()[choice];
    job.settlers.get(run?.id)?.resolve(run.id);
    if (run) model.succeed(run);
  },
  fail(job, model, choice) {
    const run = model.pending()[choice];
    job.settlers.get(run?.id)?.reject(new RangeError());
    if (run) model.fail(run, 'RangeError');
  },
  async pass(_, model, choice) {
    await wait(15 * (choice + 1));
    model.pass(15 * (choice + 1));
  },
  end(job, model) {
    job.dispatch(END);
    model.end();
  },
};

const ERROR_BY_FATE = {
  untaken: 'TypefitError',
  ignored: 'AbortError',
  superseded: 'AbortError',
  cancelled: 'AbortError',
};

async function play(plugins, concurrency, script) {
  const settlers = new Map();
  const options = {
    *run({ id }) {
      const answer = () => new Promise((resolve, reject) => settlers.set(id, { resolve, reject }));
      return (yield* race([call(answer), take('never')]))[0];
    },
    keyOf: ({ key }) => key,
    toError: ({ name }) => ({ kind: name }),
  };
  const job = startRoutine(
    { ...options, plugins, concurrency, timeoutMs: TIMEOUT_MS },
    { effectMiddlewares: [plainYields] },
  );
  const model = createModel(concurrency);

  for (const [name, choice] of [...script, ['end']]) {
    await steps[name]({ ...job, settlers }, model, choice);
    await wait();
    expect(job.byKey()).toEqual(model.byKey());
    expect(job.getState().status === 'pending').toBe(model.pending().length > 0);
  }

  for (const { id, fate, answer } of model.runs) {
    const { value, error } = await answer;
    expect(error?.name ?? value).toBe(fate === 'succeeded' ? id : (ERROR_BY_FATE[fate] ?? fate));
    const reports = job.actions
      .filter(({ meta }) => meta?.payload?.id === id)
      .map(({ type, payload, meta }) => meta.reason ?? payload?.kind ?? type.slice(4));
    expect(reports).toEqual(['untaken', 'ignored'].includes(fate) ? [] : ['started', fate]);
  }
  expect([job.watcher.isRunning(), job.errors, vi.getTimerCount()]).toEqual([false, [], 0]);
}

const ordersOf = (list) =>
  list.length === 0
    ? [[]]
    : list.flatMap((first) =>
        ordersOf(list.filter((other) => other !== first)).map((rest) => [first, ...rest]),
      );

const weights = { request: 8, cancelKey: 2, cancel: 1, succeed: 3, fail: 3, pass: 4, end: 1 };
const step = fc.oneof(
  ...Object.entries(weights).map(([name, weight]) => ({ weight, arbitrary: fc.constant(name) })),
);
const scripts = fc.array(fc.tuple(step, fc.nat(2)), { maxLength: 20, size: 'max' });

test.each(['latest', 'every', 'leading'])(
  '%s runs over several keys follow the model, in every order of the plugins',
  async (concurrency) => {
    const orders = ordersOf([withRequests, withErrors, withKey, withTimeout, withStatus]);
    for (const [seed, plugins] of orders.entries()) {
      const property = fc.asyncProperty(scripts, (script) => play(plugins, concurrency, script));
      await fc.assert(property, { seed, numRuns: 2 });
    }
  },
);
