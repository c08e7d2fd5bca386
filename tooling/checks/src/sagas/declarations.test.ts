import { expect, test } from 'vitest';
import { compile } from '../workspace/tsc.js';

// A declaration reaches a whole program, so it cannot stand among the package's type tests.
const app = `
  import { combineReducers } from '@reduxjs/toolkit';
  import { createRoutine, effectsFor, type SagaGenerator, select, withStatus } from '@typefit/saga';

  const count = createRoutine({
    name: 'count',
    *run(): SagaGenerator<number> {
      return yield* select((state) => state.names.length);
    },
    plugins: [withStatus],
  });
  const reducer = combineReducers({ names: (names: string[] = []) => names, count: count.reducer });

  declare module '@typefit/saga' {
    interface Register {
      state: ReturnType<typeof reducer>;
    }
  }

  export function* saga(): SagaGenerator<[string[], number | undefined, boolean]> {
    // @ts-expect-error misspelt
    yield* select((state) => state.nmaes);
    // @ts-expect-error a selector for another state
    yield* select((state: { total: number }) => state.total);
    return [
      (yield* select()).names,
      yield* select((state) => state.count.result),
      yield* effectsFor<boolean, { type: string }>().select((state) => state),
    ];
  }`;

test.each(['app.mts', 'app.cts'])('Register types every select in %s', async (name) => {
  expect(await compile({ [name]: app })).toBe('');
});

// The package's type tests also run on a redux-saga whose `Task` takes no type argument.
test("a FixedTask is redux-saga's own Task", async () => {
  const code = `
    import type { FixedTask } from '@typefit/saga';
    import type { Task } from 'redux-saga';
    declare function resultOf<Result>(task: Task<Result>): Result;
    export const read = (task: FixedTask<number>) => resultOf(task).toFixed();`;
  expect(await compile({ 'app.ts': code })).toBe('');
});
