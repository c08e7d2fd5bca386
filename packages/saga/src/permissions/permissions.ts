import {
  type OnRecord,
  type PermissionAnswer,
  permissionsOn,
  type SparsePermissionQuestion,
} from '@typefit/core';
import type { CallEffect } from 'redux-saga/effects';
import { call } from '../calls/calls.js';
import { checkString } from '../effect/checks.js';
import type { SagaGenerator } from '../effect/types.js';
import { permissionsInContext, waitForAnswer } from './context.js';

/** The type of `getPermissions`. */
export type GetPermissions<Key extends string = string, Subject extends object = object> = <
  const Question extends SparsePermissionQuestion<Key, Question>,
>(
  question: Question,
  options?: OnRecord<Subject> | number,
) => SagaGenerator<PermissionAnswer<Question>, CallEffect<PermissionAnswer<Question>>>;

function* ask(question: string, options?: OnRecord): SagaGenerator<unknown> {
  return permissionsOn(yield* permissionsInContext(), options).getPermissions(question);
}

function* assertAllowed(key: string, options?: OnRecord): SagaGenerator<void> {
  permissionsOn(yield* permissionsInContext(), options).assert(key);
}

/** The index that `map` passes stays out of the effect, which a test may compare with another. */
const given = (options: OnRecord | number | undefined): [options?: OnRecord] =>
  options === undefined || typeof options === 'number' ? [] : [options];

/**
 * Answers one key, a list or a record, from the permissions in the saga's context. Pass
 * `{ on: record }` to ask about one record.
 *
 * @example
 * ```ts
 * import { getPermissions } from '@typefit/saga';
 *
 * function* canPublish() {
 *   const [canEdit, canSend] = yield* getPermissions(['post:edit', 'post:send']);
 *   return canEdit && canSend;
 * }
 * ```
 */
export const getPermissions = ((question: string, options?: OnRecord | number) =>
  call(ask, question, ...given(options))) as GetPermissions;

/**
 * Throws a `TypefitError` with the code `'permission-denied'` unless the key is allowed. Pass
 * `{ on: record }` to ask about one record.
 *
 * @example
 * ```ts
 * import { put, requirePermission } from '@typefit/saga';
 *
 * function* purge() {
 *   yield* requirePermission('post:purge');
 *   yield* put({ type: 'post/purged' });
 * }
 * ```
 */
export function requirePermission(
  key: string,
  options?: OnRecord | number,
): SagaGenerator<void, CallEffect<void>> {
  checkString('key', key);
  return call(assertAllowed, key, ...given(options));
}

/**
 * Resumes once the key is allowed, at once if it already is.
 *
 * @example
 * ```ts
 * import { put, waitForPermission } from '@typefit/saga';
 *
 * function* loadBilling() {
 *   yield* waitForPermission('billing:read');
 *   yield* put({ type: 'billing/load' });
 * }
 * ```
 */
export function waitForPermission(key: string): SagaGenerator<void, CallEffect<void>> {
  checkString('key', key);
  return call(waitForAnswer, key, true);
}
