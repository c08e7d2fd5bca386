import { expectRefusal } from '@typefit/testing/refusal';
import { expect, test } from 'vitest';
import { callWith, evaluate } from '../index.js';

const listArguments = (...args) => args;

test('evaluate reads a value or a getter, and passes the rest to transform only', () => {
  expect([evaluate(0), evaluate(() => 1), evaluate(null, undefined)]).toEqual([0, 1, null]);
  expect(evaluate(listArguments, listArguments, 'a', 'b')).toEqual([[], 'a', 'b']);
});

test('callWith spreads params, if there are any', () => {
  expect(callWith(listArguments, { params: [1, 2] })).toEqual([1, 2]);
  expect(callWith(listArguments, {})).toEqual([]);
});

test.each([
  () => evaluate(1, 'toString'),
  () => callWith('max', {}),
  () => callWith(Math.max, [1, 2]),
  () => callWith(Math.max, { params: '12' }),
])('%s is refused', (action) => {
  expectRefusal(action, 'invalid-argument', 'but got');
});
