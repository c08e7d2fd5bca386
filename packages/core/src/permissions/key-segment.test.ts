import { expectRefusal } from '@typefit/testing/refusal';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { createPermissions, keySegment } from '../index.js';

// Users store keys made of these, so they never change.
test.each([
  ['*', '%2A'],
  ['a:b**', 'a%3Ab%2A%2A'],
  [' é😀', '%20%C3%A9%F0%9F%98%80'],
  ["%2A-_.!~'()", "%252A-_.!~'()"],
  [0, '0'],
  [-1.5, '-1.5'],
  [2n ** 64n, '18446744073709551616'],
])('keySegment(%s) is %s', (id, segment) => {
  expect(keySegment(id)).toBe(segment);
});

test.each(['', undefined, null, Number.NaN, true, {}, '\ud800'])('%j is refused', (id) => {
  expectRefusal(() => keySegment(id), 'invalid-argument', 'An id must be');
});

test('a grant for one id allows that id and no other', () => {
  const id = fc.string({ unit: fc.constantFrom(...'*: %2Aa'), minLength: 1, maxLength: 3 });
  const keyFor = (each) => `doc:${keySegment(each)}:edit`;
  fc.assert(
    fc.property(id, id, (mine, other) => {
      const { getPermissions } = createPermissions({ grants: [keyFor(mine)] });
      expect(getPermissions([keyFor(mine), keyFor(other)])).toEqual([true, mine === other]);
    }),
    { seed: 1, numRuns: 500 },
  );
});
