import * as plain from 'redux-saga/effects';
import { checkRecord, checkString } from '../effect/checks.js';
import { typed } from '../effect/effect.js';
import type { SagaGenerator } from '../effect/types.js';

/**
 * Reads a property of the saga's context. Nothing checks the type that you name.
 *
 * @example
 * ```ts
 * import { getContext } from '@typefit/saga';
 *
 * function* apiUrl(path: string) {
 *   return new URL(path, yield* getContext<string>('origin'));
 * }
 * ```
 */
export function getContext<Value = unknown>(
  name: string,
): SagaGenerator<Value, plain.GetContextEffect> {
  checkString('name', name);
  return typed(plain.getContext(name));
}

/**
 * Adds properties to the context of this task and of the tasks it starts.
 *
 * @example
 * ```ts
 * import { setContext } from '@typefit/saga';
 *
 * function* switchToStaging() {
 *   yield* setContext({ origin: 'https://staging.example.com' });
 * }
 * ```
 */
export function setContext<Properties extends object>(
  properties: Properties,
): SagaGenerator<void, plain.SetContextEffect<Properties>> {
  checkRecord('properties', 'an object', properties);
  return typed(plain.setContext(properties));
}
