import { type Trimmable, type Trimmed, trim as trimNow } from '@typefit/core';
import type { CallEffect } from 'redux-saga/effects';
import { call } from '../calls/calls.js';
import type { SagaGenerator } from '../effect/types.js';

/**
 * Gives the trimmed text, waiting for it if it comes in a promise.
 *
 * @example
 * ```ts
 * import { trim } from '@typefit/saga';
 *
 * function* readName(response: Response) {
 *   return yield* trim(response.text()); // string
 * }
 * ```
 */
export function trim<Value extends Trimmable>(
  value: Value,
): SagaGenerator<Awaited<Trimmed<Value>>, CallEffect<Awaited<Trimmed<Value>>>>;
export function trim(value: Trimmable): SagaGenerator<unknown> {
  return call(trimNow, value);
}
