import { act, renderHook } from '@testing-library/react';
import { StrictMode } from 'react';
import { expect, test } from 'vitest';
import { createWeightedTable, useVariant, useWeightedPick } from '../index.js';

const numbers = (seed = 1) =>
  createWeightedTable(
    Array.from({ length: 1000 }, (_, item) => ({ item, weight: 1 })),
    { seed },
  );

test('useVariant is pickFor', () => {
  const table = numbers();
  const { result } = renderHook(() => useVariant(table, 'me', { salt: 'checkout' }));
  expect(result.current).toBe(table.pickFor('me', { salt: 'checkout' }));
});

test('useWeightedPick holds until a reroll, or a new table or quantity', () => {
  const table = numbers();
  const { result, rerender } = renderHook(
    (props) => useWeightedPick(props.table, { quantity: props.quantity }),
    { initialProps: { table }, wrapper: StrictMode },
  );
  const changes = (action) => {
    const before = result.current.value;
    act(action);
    return result.current.value !== before;
  };
  expect(result.current.value).toBeTypeOf('number');
  expect(changes(() => rerender({ table }))).toBe(false);
  expect(changes(() => result.current.reroll())).toBe(true);
  expect(changes(() => rerender({ table, quantity: 2 }))).toBe(true);
  expect(changes(() => rerender({ table, quantity: 2 }))).toBe(false);
  expect(changes(() => rerender({ table: numbers(2), quantity: 2 }))).toBe(true);
  expect(result.current.value).toHaveLength(2);
});
