import { expectRefusal } from '@typefit/testing/refusal';
import { expect, test } from 'vitest';
import { compact } from '../index.js';

test('drops every falsy value, and takes only arrays', () => {
  expect(compact([0, 0n, '', Number.NaN, false, null, undefined, '0', []])).toEqual(['0', []]);
  expectRefusal(() => compact('text'), 'invalid-argument', 'an array');
});
