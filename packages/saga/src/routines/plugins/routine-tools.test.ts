import { expectRefusal } from '@typefit/testing/refusal';
import { expect, test } from 'vitest';
import { fail, outcomeOf } from '../../effect/store.fixture.js';
import { createRoutine, routineToolsOf, select, take, withKey, withRequests } from '../../index.js';
import { startRoutine } from '../routine.fixture.js';

const using = (use) => (host) => void use(routineToolsOf(host), host);

test("a user's plugin sees, refuses, cancels and hears of runs", async () => {
  const heard = [];
  const offline = new Error('offline');
  const plugin = using((tools) => {
    const skipped = tools.bareCreator('skipped');
    tools.onTrigger(({ payload }) => heard.push(payload));
    tools.gate(function* ({ payload }) {
      yield* select();
      return payload === 'refused' ? { action: skipped(), error: offline } : undefined;
    });
    tools.cancelOn(({ type }) => type === 'signedOut');
    tools.addMeta(() => ({ tab: 1 }));
    tools.onEnd((_, { status }) => heard.push(status));
  });
  const job = startRoutine({ plugins: [plugin, withRequests], concurrency: 'leading' });
  expect(await job.request('refused')).toEqual({ error: offline });
  job.trigger('run');
  job.trigger('extra');
  job.dispatch({ type: 'signedOut' });
  expect(heard).toEqual(['refused', 'refused', 'run', 'extra', 'ignored', 'cancelled']);
  expect(job.actions[1]).toMatchObject({
    type: 'job/skipped',
    meta: { tab: 1, payload: 'refused' },
  });
});

const waitingGate = using(({ gate }) =>
  gate(function* ({ payload }) {
    yield* take(`open ${payload}`);
  }),
);

test.each(['cancel', 'cancelKey'])('%s reaches a run that waits at a gate', async (creator) => {
  const job = startRoutine({ plugins: [waitingGate, withRequests, withKey], keyOf: String });
  const answer = job.request('a');
  job.dispatch(job.routine[creator]('a'));
  job.dispatch({ type: 'open a' });
  expect([(await answer).error.name, job.attempts]).toEqual(['AbortError', []]);
});

test.each([
  ['latest', ['new', 'old'], ['new']],
  ['latest', ['old', 'new'], ['new']],
  ['leading', ['old', 'new'], ['old']],
])('under %s, gates that open for %j leave %j running', (concurrency, opened, running) => {
  const job = startRoutine({ plugins: [waitingGate], concurrency });
  job.trigger('old');
  job.trigger('new');
  for (const payload of opened) job.dispatch({ type: `open ${payload}` });
  const live = job.attempts.filter(({ signal }) => !signal.aborted);
  expect(live.map(({ payload }) => payload)).toEqual(running);
});

test('a gate that gives false lets no run through', () => {
  const job = startRoutine({ plugins: [using(({ gate }) => gate(() => select(() => false)))] });
  job.trigger();
  expect([job.attempts, job.actions[1].payload.message]).toEqual([
    [],
    expect.stringContaining('gate'),
  ]);
});

test.each(['onTrigger', 'addMeta', 'onEnd', 'cancelOn'])(
  'an error in %s costs a run nothing',
  async (tool) => {
    const plugin = using((tools) => tools[tool](() => fail('hook')));
    const job = startRoutine({ run: () => 1, plugins: [plugin, withRequests] });
    expect([await job.request(), job.events()]).toEqual([{ value: 1 }, ['succeeded']]);
    job.dispatch({ type: 'other' });
    expect(job.watcher.isRunning()).toBe(true);
    expect(job.errors).toContainEqual(new Error('hook'));
  },
);

test('misuse is named', async () => {
  const make = (use) => () =>
    createRoutine({ name: 'a', run() {}, keyOf: String, plugins: [withKey, using(use)] });
  expectRefusal(() => routineToolsOf({ name: 'a' }), 'invalid-plugin', 'a routine');
  expectRefusal(
    make(({ groupBy }) => groupBy(String)),
    'plugin-conflict',
    'groupBy',
  );
  expectRefusal(
    make(({ onEnd }) => onEnd()),
    'invalid-argument',
    'onEnd',
  );
  expectRefusal(
    make(({ cancelOn }, host) => cancelOn(host.failed)),
    'invalid-argument',
    'match',
  );
  const { currentRun } = routineToolsOf(make(() => {})());
  await expect(outcomeOf(currentRun())).rejects.toMatchObject({ code: 'invalid-plugin' });
});
