import type { CallEffect } from 'redux-saga/effects';
import { checkFunction } from '../effect/checks.js';
import type { CallResult, SagaGenerator } from '../effect/types.js';
import { cancelled } from '../tasks/tasks.js';
import { call } from './calls.js';

function* abortOnCancel(fn: (signal: AbortSignal) => unknown): SagaGenerator<unknown> {
  const controller = new AbortController();
  try {
    return yield* call(fn, controller.signal);
  } finally {
    if (yield* cancelled()) controller.abort();
  }
}

/**
 * Calls a function with a signal, which is aborted if the task is cancelled during the call.
 *
 * @example
 * ```ts
 * import { callAbortable } from '@typefit/saga';
 *
 * function* search(text: string) {
 *   return yield* callAbortable((signal) => fetch(`/search?${text}`, { signal }));
 * }
 * ```
 */
export function callAbortable<Returned>(
  fn: (signal: AbortSignal) => Returned,
): SagaGenerator<CallResult<Returned>, CallEffect<CallResult<Returned>>>;
export function callAbortable(fn: (signal: AbortSignal) => unknown): SagaGenerator<unknown> {
  checkFunction('fn', fn);
  return call(abortOnCancel, fn);
}
