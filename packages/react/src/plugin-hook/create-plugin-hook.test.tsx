import { act, renderHook } from '@testing-library/react';
import { expectRefusal } from '@typefit/testing/refusal';
import { StrictMode, useState } from 'react';
import { expect, test, vi } from 'vitest';
import { createPluginHook, replacing } from '../index.js';

const useCounter = createPluginHook(({ start = 0 }) => {
  const [count, setCount] = useState(start);
  return { count, setCount };
});
const useDouble = (host) => ({ double: host.count * 2 });
function useFlag() {
  const [flag, setFlag] = useState(false);
  return { flag, setFlag };
}

const renderWith = (plugins) =>
  renderHook((list) => useCounter({ start: 1, plugins: list }), {
    initialProps: plugins,
    wrapper: StrictMode,
  });

test('the base and the plugins keep state, and each render has a new result', () => {
  const useFlagged = useCounter.with(useFlag);
  const { result } = renderHook(() => useFlagged({ start: 1, plugins: [useDouble] }));
  const first = result.current;
  act(() => {
    first.setCount(2);
    first.setFlag(true);
  });
  expect(result.current).toMatchObject({ count: 2, double: 4, flag: true });
  expect(first).toMatchObject({ count: 1, double: 2, flag: false });
});

test.each([
  ['a plugin is added', [useDouble], [useDouble, useFlag]],
  ['a plugin is removed', [useDouble, useFlag], [useDouble]],
  ['a list appears', undefined, [useFlag]],
  ['the order changes', [useDouble, useFlag], [useFlag, useDouble]],
  ['one moves past a new function', [useFlag, () => {}], [() => {}, useFlag]],
  ['a flag flips on', [false], [useFlag]],
  ['a flag flips off', [useFlag], [null]],
  [
    'wrapped plugins swap',
    [useDouble, useFlag].map(replacing),
    [useFlag, useDouble].map(replacing),
  ],
])("throws before React's own error when %s", (_, before, after) => {
  const logged = vi.spyOn(console, 'error').mockImplementation(() => {});
  const { rerender } = renderWith(before);
  expectRefusal(() => rerender(after), 'plugins-changed', 'remount with a new key');
  expect(logged.mock.calls.join()).not.toMatch(/order of Hooks/);
});

test('a new function in the same place is no change', () => {
  const tick = () => {};
  const list = (n) => [() => ({ n }), replacing(useDouble), tick, tick, n > 1 ? null : false];
  const { result, rerender } = renderWith(list(1));
  rerender(list(2));
  expect(result.current).toMatchObject({ n: 2, double: 2 });
});

test('the base must be a function', () => {
  expectRefusal(() => createPluginHook({}), 'invalid-plugin', 'a function');
});
