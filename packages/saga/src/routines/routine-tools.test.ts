import { expectRefusal } from '@typefit/testing/refusal';
import { expect, test } from 'vitest';
import { fail, outcomeOf } from '../effect/store.fixture.js';
import { createRoutine, routineToolsOf, select, take, withKey, withRequests } from '../index.js';
import { startRoutine } from './routine.fixture.js';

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

test('a gate that waits keeps no trigger from the watcher, and can be cancelled', async () => {
  const plugin = using(({ gate }) =>
    gate(function* () {
      yield* take('online');
    }),
  );
  const job = startRoutine({ plugins: [plugin, withRequests], concurrency: 'leading' });
  const cancelled = job.request();
  job.dispatch(job.routine.cancel());
  job.trigger();
  job.trigger();
  job.dispatch({ type: 'online' });
  expect([(await cancelled).error.name, job.attempts.length]).toEqual(['AbortError', 1]);
});

test.each(['onTrigger', 'addMeta', 'onEnd'])('an error in %s costs a run nothing', async (tool) => {
  const plugin = using((tools) => tools[tool](() => fail('hook')));
  const job = startRoutine({ run: () => 1, plugins: [plugin, withRequests] });
  expect([await job.request(), job.events()]).toEqual([{ value: 1 }, ['succeeded']]);
  expect(job.errors).toContainEqual(new Error('hook'));
});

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
