import { expectRefusal } from '@typefit/testing/refusal';
import { expect, test, vi } from 'vitest';
import { is, isType } from '../index.js';

// biome-ignore lint/suspicious/noThenProperty: a thenable is the point
const thenable = { then() {} };
const hasId = is.object({ id: is.number, note: is.optional(is.string) });

test.each([
  ['string', is.string, ['', 'a'], [1, Object('a')]],
  ['number', is.number, [0, Number.NaN], ['1', 1n]],
  ['boolean', is.boolean, [false], [0]],
  ['bigint', is.bigint, [0n], [0]],
  ['function', is.function, [() => {}, Date], [{}]],
  ['promise', is.promise, [Promise.resolve(), thenable], [{}, null, undefined]],
  ['nullish', is.nullish, [null, undefined], [0, '']],
  ['unknown', is.unknown, [undefined, {}], []],
  ['literal', is.literal('a', 1, null), ['a', 1, null], ['1', undefined]],
  ['prefixed', is.prefixed('a.'), ['a.', 'a.b'], ['ab', ['a.']]],
  ['any array', is.array(), [[], [1, 'a']], ['a', { length: 0 }]],
  ['array', is.array(is.number), [[], Object.freeze([1])], [[1, 'a'], Array(1)]],
  ['object', hasId, [{ id: 1, more: 1 }, Object.create({ id: 1 })], [{}, { id: 1, note: 1 }, null]],
  ['object of length', is.object({ length: is.number }), [[], () => {}], ['a']],
  ['object of unknown', is.object({ value: is.unknown }), [{ value: undefined }], [{}]],
  [
    'object of toString',
    is.object({ toString: is.function }),
    [{ toString() {} }, new Date()],
    [{}],
  ],
  [
    'object of __proto__',
    is.object({ ['__proto__']: is.unknown }),
    [JSON.parse('{"__proto__":1}')],
    [{}],
  ],
  ['instance', is.instance(Error), [new RangeError('a')], [{ name: 'Error', message: '' }]],
  ['union', is.union(is.string, is.nullish), ['a', null], [1]],
  ['optional', is.optional(is.string), ['a', undefined], [null]],
])('is: %s', (_, guard, passing, failing) => {
  expect(passing.map(guard)).toEqual(passing.map(() => true));
  expect(failing.map(guard)).toEqual(failing.map(() => false));
});

test.each([
  () => is.literal(['a']),
  () => is.prefixed(1),
  () => is.array('string'),
  () => is.object({ id: 'number' }),
  () => is.object(),
  () => is.instance(() => {}),
  () => is.union([is.string]),
  () => is.optional(),
  () => isType('string', 'a'),
])('%s is refused', (action) => {
  expectRefusal(action, 'invalid-argument', 'but got');
});

test.each([
  ['a guard', is.string],
  ['a guard with a rest parameter', (...values) => values[0] === 'a'],
  ['a guard with a default', (value = 1) => value === 'a'],
  ['a guard that throws without a value', (value) => value.toString() === 'a'],
  ['a maker', () => is.string],
  ['a maker with an optional parameter', (guard) => guard ?? is.string],
])('isType takes %s', (_, validator) => {
  expect([isType(validator, 'a'), isType(validator, 2)]).toEqual([true, false]);
});

test('a maker never receives the value', () => {
  const maker = vi.fn(() => is.string);
  isType(maker, 'a');
  expect(maker.mock.calls).toEqual([[]]);
});
