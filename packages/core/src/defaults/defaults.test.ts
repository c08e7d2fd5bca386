import { expectRefusal } from '@typefit/testing/refusal';
import { expect, test } from 'vitest';
import { keyed, mapValues, withDefaults } from '../index.js';

test('only absent and undefined options take the default, and the others are kept', () => {
  const defaults = Object.freeze({ a: 1, b: 1, c: 1, d: 1 });
  expect(withDefaults(defaults)).toEqual(defaults);
  expect(withDefaults(defaults, { b: undefined, c: null, d: 0, e: 2 })).toEqual({
    a: 1,
    b: 1,
    c: null,
    d: 0,
    e: 2,
  });
});

test('mapValues gives each value with its key', () => {
  const key = Symbol();
  expect(mapValues({ a: 1, [key]: 2 }, (...args) => args)).toEqual({
    a: [1, 'a'],
    [key]: [2, key],
  });
});

test('names from Object.prototype are ordinary names', () => {
  const json = '{"constructor":1,"__proto__":{"a":1}}';
  const odd = JSON.parse(json);
  for (const result of [
    withDefaults(odd, {}),
    withDefaults({}, odd),
    mapValues(odd, (value) => value),
  ]) {
    expect(JSON.stringify(result)).toBe(json);
  }
  expect(JSON.stringify(keyed('__proto__', {}))).toBe('{"__proto__":{}}');
});

test.each([
  () => withDefaults(),
  () => withDefaults({}, 'key'),
  () => mapValues([1], String),
  () => mapValues(new Map(), String),
  () => mapValues({}),
  () => keyed(undefined, 1),
])('%s is refused', (action) => {
  expectRefusal(action, 'invalid-argument', 'but got');
});
