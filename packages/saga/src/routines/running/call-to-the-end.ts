import * as plain from 'redux-saga/effects';
import { call } from '../../calls/calls.js';
import { hasMethod } from '../../effect/checks.js';
import { disguised, type Steps, startable, typed } from '../../effect/effect.js';
import type { SagaGenerator } from '../../effect/types.js';
import { cancel } from '../../tasks/tasks.js';

const isSaga = (value: unknown): value is Steps =>
  hasMethod(value, 'next') && hasMethod(value, 'throw');

function noticingEnd(saga: Steps, onEnd: () => void): Steps {
  return {
    next: (answer) => saga.next(answer),
    throw: (error) => saga.throw(error),
    return(value) {
      // Redux-saga passes a marker for a cancellation, and nothing for `END`.
      if (value === undefined) onEnd();
      return saga.return?.(value) ?? { done: true, value };
    },
  };
}

/**
 * Like `call(work, ...args)`, and that is what providers and monitors see. But a saga that `END`
 * cuts short cancels its caller, where `call` would pass off `undefined` as its result.
 */
export function* callToTheEnd<Args extends unknown[]>(
  work: (...args: Args) => unknown,
  args: Args,
): SagaGenerator<unknown> {
  let wasCutShort = false;
  function start(): unknown {
    const returned = startable(work(...args));
    return isSaga(returned) ? noticingEnd(returned, () => (wasCutShort = true)) : returned;
  }

  const seen = plain.call<(...args: Args) => unknown>(work, ...args);
  const result = yield* typed(disguised(seen, call(start)));
  if (wasCutShort) yield* cancel();
  return result;
}
