import { snippetCompiler } from '@typefit/testing/compiler';
import { expect, test } from 'vitest';

const { errorsIn, hoverOver } = snippetCompiler(
  import.meta.url,
  `import { all, call, createRoutine, put, take, takeEvery, withStatus } from '../index.js';
  const save = createRoutine({ name: 'save', run: (id: number) => true, plugins: [withStatus] });`,
);

test.each([
  [
    "import { effectsFor as bind } from '../index.js'; bind<object, { type: 'a' }>().takeEvery('b', () => {})",
    `'"b"' is not assignable`,
  ],
  ['put(save.cancel)', 'Call the action creator'],
  ['takeEvery(save.cancel, (_: { id: 1 }) => {})', 'The worker must take every action'],
  ['call(function (this: Date) {})', 'needs its object'],
  ['call((id: number) => id, "1")', "'string' is not assignable to type 'number'"],
  ['call((id: number) => id, 1, 2)', '2 element(s) but target allows only 1'],
])('%s is rejected in words', (code, words) => {
  expect(errorsIn(code).join()).toContain(words);
});

test('results hover as flat objects', () => {
  const inSaga = (effect) => hoverOver('got', `function* saga() { const got = yield* ${effect} }`);
  expect(inSaga('take("a")')).toBe('const got: { type: "a"; }');
  expect(inSaga('all({ id: call(() => 1) })')).toBe('const got: { id: number; }');
  expect(inSaga('take(save.succeeded)')).toBe(
    'const got: { type: "save/succeeded"; payload: boolean; }',
  );
  expect(hoverOver('save', 'save')).toMatch(/^const save: \{ readonly name: "save";.* reducer: /);
});
