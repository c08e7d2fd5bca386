import * as plain from 'redux-saga/effects';
import { expect, test } from 'vitest';
import { never, outcomeOf } from '../effect/store.fixture.js';
import { all, call, callAbortable, race } from '../index.js';

const one = () => 1;

test('members reach the middleware as redux-saga’s own effects', () => {
  expect([...all([call(one), race({ first: call(one) })])]).toStrictEqual([
    plain.all([plain.call(one), plain.race({ first: plain.call(one) })]),
  ]);
});

test('typed effects, plain effects, sagas, promises and values mix', async () => {
  function* saga() {
    return yield* call(one);
  }
  const members = [call(one), plain.call(one), saga(), Promise.resolve(1), null];
  expect(await outcomeOf(all(members))).toEqual([1, 1, 1, 1, null]);
  expect(await outcomeOf(all({ user: Promise.resolve('Ada') }))).toEqual({ user: 'Ada' });
});

test('a race cancels the losers', async () => {
  const signals = [];
  const loser = callAbortable((signal) => signals.push(signal) && never());
  expect(await outcomeOf(race([loser, call(async () => 1)]))).toEqual([undefined, 1]);
  expect(signals[0].aborted).toBe(true);
});

test('keys are data', async () => {
  const gathered = await outcomeOf(all({ ['__proto__']: call(() => ({ a: 1 })), b: call(one) }));
  expect(JSON.stringify(gathered)).toBe('{"__proto__":{"a":1},"b":1}');
  const raced = await outcomeOf(race({ constructor: never(), won: call(one) }));
  expect([raced.constructor, raced.won]).toEqual([undefined, 1]);
});
