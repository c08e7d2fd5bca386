import { spawnSync } from 'node:child_process';
import { expect, test } from 'vitest';
import { withScratchFiles } from '../workspace/scratch.js';

const program = `
  import { applyMiddleware, legacy_createStore } from '@reduxjs/toolkit';
  import { createRoutine, withKey, withRequests } from '@typefit/saga';
  import createSagaMiddleware from 'redux-saga';

  const load = createRoutine({
    name: 'load',
    run: () => new Promise(() => {}),
    plugins: [withRequests, withKey],
    keyOf: (id) => id,
  });
  const sagas = createSagaMiddleware();
  const { dispatch, getState } = legacy_createStore(load.reducerByKey, applyMiddleware(sagas));
  sagas.run(load.saga);

  let aborted = 0;
  async function heapAfter(from, to) {
    for (let id = from; id < to; id++) {
      const answer = load.request(dispatch, 'key ' + id);
      dispatch(id % 2 ? load.cancelKey('key ' + id) : load.cancel());
      await answer.catch(({ name }) => (aborted += name === 'AbortError'));
    }
    await new Promise(setImmediate);
    gc();
    return process.memoryUsage().heapUsed;
  }
  const before = await heapAfter(0, 2000);
  const growth = (await heapAfter(2000, 102_000)) - before;
  console.log(JSON.stringify({ aborted, growth, state: getState() }));`;

test('100,000 cancelled requests over distinct keys leave nothing on the heap', async () => {
  const { stdout, stderr } = await withScratchFiles({ 'heap.mjs': program }, (cwd) =>
    spawnSync(process.execPath, ['--expose-gc', 'heap.mjs'], { cwd, encoding: 'utf8' }),
  );
  expect(stderr).toBe('');
  const { aborted, growth, state } = JSON.parse(stdout);
  expect([aborted, state]).toEqual([102_000, {}]);
  // Ten bytes for each request would be more.
  expect(growth).toBeLessThan(1_000_000);
});
