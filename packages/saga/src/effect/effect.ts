import type { Effect } from 'redux-saga/effects';
import type { SagaGenerator } from './types.js';

const FRESH = 0;
const WAITING = 1;
const FINISHED = 2;

type Step = IteratorResult<unknown, unknown>;

/** What redux-saga asks of a saga. */
export interface Steps {
  next(answer?: unknown): Step;
  throw(error: unknown): Step;
  return?(value?: unknown): Step;
}

/** Lodash's `isEqual` and `toStrictEqual` also compare constructors. */
function passingForPlain<Class extends { prototype: object }>(disguised: Class): Class {
  Object.defineProperty(disguised.prototype, 'constructor', { value: Object });
  return disguised;
}

/**
 * Yields one of redux-saga's effects and returns the answer. A generator function would do the
 * same more slowly, and would hide the effect from `all` and `race`. Its own fields are the
 * effect's and no others, so that tests and providers take it for that effect.
 */
class Yielding {
  declare readonly '@@redux-saga/IO': true;
  declare readonly combinator: boolean;
  declare readonly type: string;
  declare readonly payload: unknown;
  readonly #effect: Effect;
  readonly #amend: ((answer: unknown) => unknown) | undefined;
  #stage = FRESH;

  constructor(effect: Effect, amend?: (answer: unknown) => unknown) {
    this['@@redux-saga/IO'] = true;
    this.combinator = effect.combinator;
    this.type = effect.type;
    this.payload = effect.payload;
    this.#effect = effect;
    this.#amend = amend;
  }

  // Read by name, not by `instanceof`, so that the ESM and the CJS copy understand each other.
  get '~effect'(): Effect {
    return this.#effect;
  }

  get '~amend'(): unknown {
    return this.#amend;
  }

  next(...given: [answer?: unknown]): Step {
    const answer = given[0];
    // Redux-saga starts what a worker returns with `next(undefined)`, so a kept effect runs again.
    const isRestart = this.#stage === FINISHED && given.length > 0 && answer === undefined;
    const stage = isRestart ? FRESH : this.#stage;
    this.#stage = stage === FRESH ? WAITING : FINISHED;
    if (stage === FRESH) return { done: false, value: this.#effect };
    if (stage === FINISHED) return { done: true, value: undefined };
    return { done: true, value: this.#amend ? this.#amend(answer) : answer };
  }

  return(value: unknown): Step {
    this.#stage = FINISHED;
    return { done: true, value };
  }

  throw(error: unknown): never {
    this.#stage = FINISHED;
    throw error;
  }

  /** A second `yield*` runs the effect again, where a spent generator would give `undefined`. */
  [Symbol.iterator](): Yielding {
    return this.#stage === FRESH ? this : new Yielding(this.#effect, this.#amend);
  }
}

const EffectIterator = /* @__PURE__ */ passingForPlain(Yielding);

/** Makes redux-saga's effect usable with `yield*`. The caller vouches for `Result`. */
export function typed<Result, Plain extends Effect = Effect>(
  effect: Plain,
  amend?: (answer: unknown) => Result,
): SagaGenerator<Result, Plain> {
  return new EffectIterator(effect, amend) as unknown as SagaGenerator<Result, Plain>;
}

/** A kept effect as one that can start now, even while it is running. Other values pass through. */
export function startable(value: unknown): unknown {
  const { '~effect': effect, '~amend': amend } = Object(value);
  return effect ? typed(effect, amend) : value;
}

/** Looks like `effect` to tests and monitors, while redux-saga runs `steps` as a child task. */
export function disguised<Plain extends Effect>(effect: Plain, steps: Steps): Plain {
  return Object.defineProperties(
    { ...effect },
    {
      next: { value: (answer: unknown) => steps.next(answer) },
      throw: { value: (error: unknown) => steps.throw(error) },
      return: { value: steps.return?.bind(steps) },
    },
  );
}

/** What `all` and `race` hold in place of a typed effect. Any other value is returned as it is. */
export function untyped(value: unknown): unknown {
  const { '~effect': effect, '~amend': amend } = Object(value);
  if (!effect) return value;
  return amend ? disguised(effect, typed(effect, amend)) : effect;
}
