import * as plain from 'redux-saga/effects';
import { checkRecord } from '../effect/checks.js';
import { typed, untyped } from '../effect/effect.js';
import type { SagaGenerator } from '../effect/types.js';
import type { Combined, Members } from './types.js';

interface Combinator {
  (members: unknown[]): plain.Effect;
  (members: Record<string, unknown>): plain.Effect;
}

function* combineByIndex(combinator: Combinator, members: object): SagaGenerator<object> {
  const results = yield* typed<unknown[]>(combinator(Object.values(members).map(untyped)));
  return Object.fromEntries(Object.keys(members).map((key, index) => [key, results[index]]));
}

function combine(combinator: Combinator, members: Members): SagaGenerator<unknown> {
  if (Array.isArray(members)) return typed(combinator(Array.from(members, untyped)));
  checkRecord('effects', 'an array or a record', members);
  const entries = Object.entries(members);
  // In redux-saga's results `__proto__` would be lost, and `constructor` would win every race.
  if (entries.some(([key]) => key in Object.prototype)) {
    return typed(plain.call(combineByIndex, combinator, members));
  }
  return typed(combinator(Object.fromEntries(entries.map(([key, one]) => [key, untyped(one)]))));
}

/**
 * Runs effects, sagas and promises together, and gives their results in the same shape.
 *
 * @example
 * ```ts
 * import { all, call, delay } from '@typefit/saga';
 *
 * function* loadSlowly(url: string) {
 *   const [response] = yield* all([call(fetch, url), delay(300)]);
 *   return response.ok;
 * }
 * ```
 */
export function all<const Given extends Members>(
  effects: Given,
): SagaGenerator<Combined<Given>, plain.AllEffect<never>>;
export function all(effects: Members): SagaGenerator<unknown> {
  return combine(plain.all, effects);
}

/**
 * Runs effects, sagas and promises until one ends, and cancels the rest, which give `undefined`.
 *
 * @example
 * ```ts
 * import { call, race, take } from '@typefit/saga';
 *
 * function* loadUntilClosed(url: string) {
 *   const { response } = yield* race({ response: call(fetch, url), closed: take('page/closed') });
 *   return response?.ok;
 * }
 * ```
 */
export function race<const Given extends Members>(
  effects: Given,
): SagaGenerator<Combined<Given, undefined>, plain.RaceEffect<never>>;
export function race(effects: Members): SagaGenerator<unknown> {
  return combine(plain.race, effects);
}
