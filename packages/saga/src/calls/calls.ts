import { refuse } from '@typefit/core';
import * as plain from 'redux-saga/effects';
import { checkFunction, checkNumber } from '../effect/checks.js';
import { typed } from '../effect/effect.js';
import type { Apply, Caller, Cps } from './types.js';

/** Any form of function that redux-saga takes; the public types have told them apart already. */
type Target = (...args: unknown[]) => unknown;

function methodOf(target: unknown): unknown {
  const bound = Object(target);
  const [context, fn] = Array.isArray(bound) ? bound : [bound.context, bound.fn];
  return (typeof fn === 'string' ? context?.[fn] : undefined) ?? fn ?? target;
}

function checked(target: Target): Target {
  if (typeof target === 'function') checkFunction('fn', target);
  else checkFunction('fn, or the method in [object, method],', methodOf(target));
  return target;
}

/**
 * Calls a function and waits for its value, its promise or its saga.
 *
 * @example
 * ```ts
 * import { call } from '@typefit/saga';
 *
 * function* readPage(url: string) {
 *   const response = yield* call(fetch, url); // Response
 *   return yield* call([response, 'text']); // string
 * }
 * ```
 */
export const call = ((...args: [fn: Target, ...args: unknown[]]) => {
  // Passing `args` on whole lets the engine skip the array.
  checked(args[0]);
  return typed(plain.call(...args));
}) as Caller<'call'>;

/**
 * Calls a method with a list of arguments.
 *
 * @example
 * ```ts
 * import { apply } from '@typefit/saga';
 *
 * function* readTheme() {
 *   return yield* apply(localStorage, 'getItem', ['theme']); // string | null
 * }
 * ```
 */
export const apply = ((context: unknown, fn: Target, args: unknown[] = []) => {
  if (!Array.isArray(args)) refuse('args', 'an array', args);
  return call([context, fn], ...args);
}) as Apply;

/**
 * Calls a function whose last parameter is an `(error, value)` callback, and gives the value.
 *
 * @example
 * ```ts
 * import { cps } from '@typefit/saga';
 *
 * declare function measure(path: string, done: (error: Error | null, size: number) => void): void;
 *
 * function* isLarge(path: string) {
 *   return (yield* cps(measure, path)) > 1e6;
 * }
 * ```
 */
export const cps = ((fn: Target, ...args: []) => typed(plain.cps(checked(fn), ...args))) as Cps;

/**
 * Starts a task that is attached to this one: it is cancelled with it, and its error ends both.
 *
 * @example
 * ```ts
 * import { fork, join } from '@typefit/saga';
 *
 * function* prefetch(url: string) {
 *   const task = yield* fork(fetch, url); // Task<Response>
 *   return yield* join(task);
 * }
 * ```
 */
export const fork = ((fn: Target, ...args: unknown[]) =>
  typed(plain.fork(checked(fn), ...args))) as Caller<'fork'>;

/**
 * Starts a detached task, which neither ends with this one nor ends it.
 *
 * @example
 * ```ts
 * import { spawn } from '@typefit/saga';
 *
 * function* ping() {
 *   yield* spawn(fetch, '/ping');
 * }
 * ```
 */
export const spawn = ((fn: Target, ...args: unknown[]) =>
  typed(plain.spawn(checked(fn), ...args))) as Caller<'fork'>;

/**
 * Calls a function up to `maxTries` times, with a fixed delay after each failure.
 *
 * @example
 * ```ts
 * import { retry } from '@typefit/saga';
 *
 * function* load(url: string) {
 *   return yield* retry(3, 500, fetch, url); // Response
 * }
 * ```
 */
export const retry = ((maxTries: number, delayMs: number, fn: Target, ...args: unknown[]) => {
  checkNumber('maxTries', maxTries);
  checkNumber('delayMs', delayMs);
  return typed(plain.retry(maxTries, delayMs, checked(fn), ...args));
}) as Caller<'call', [maxTries: number, delayMs: number]>;
