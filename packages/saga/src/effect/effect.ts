import type { Effect } from 'redux-saga/effects';
import type { SagaGenerator } from './types.js';

const FRESH = 0;
const WAITING = 1;
const FINISHED = 2;

/**
 * Yields one of redux-saga's effects and returns the answer. A generator function would do the
 * same more slowly, and would hide the effect from `all` and `race`.
 */
class EffectIterator {
  // Read by name, not by `instanceof`, so that the ESM and the CJS copy understand each other.
  declare readonly '~effect': Effect;
  declare private stage: number;

  constructor(effect: Effect) {
    this['~effect'] = effect;
    this.stage = FRESH;
  }

  next(...given: [answer?: unknown]): { done: boolean; value: unknown } {
    const answer = given[0];
    // Redux-saga starts what a worker returns with `next(undefined)`, so a kept effect runs again.
    const isRestart = this.stage === FINISHED && given.length > 0 && answer === undefined;
    const stage = isRestart ? FRESH : this.stage;
    this.stage = stage === FRESH ? WAITING : FINISHED;
    if (stage === FRESH) return { done: false, value: this['~effect'] };
    return { done: true, value: stage === WAITING ? answer : undefined };
  }

  return(value: unknown): { done: boolean; value: unknown } {
    this.stage = FINISHED;
    return { done: true, value };
  }

  throw(error: unknown): never {
    this.stage = FINISHED;
    throw error;
  }

  /** A second `yield*` runs the effect again, where a spent generator would give `undefined`. */
  [Symbol.iterator](): EffectIterator {
    return this.stage === FRESH ? this : new EffectIterator(this['~effect']);
  }
}

/** Makes redux-saga's effect usable with `yield*`. The caller vouches for `Result`. */
export function typed<Result, Plain extends Effect = Effect>(
  effect: Plain,
): SagaGenerator<Result, Plain> {
  return new EffectIterator(effect) as unknown as SagaGenerator<Result, Plain>;
}

/** redux-saga's effect inside a typed one. Any other value is returned as it is. */
export function untyped(value: unknown): unknown {
  return Object(value)['~effect'] ?? value;
}

/** A kept effect as one that can start now, even while it is running. Other values pass through. */
export function startable(value: unknown): unknown {
  const effect = Object(value)['~effect'];
  return effect ? typed(effect) : value;
}
