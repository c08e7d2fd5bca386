import * as plain from 'redux-saga/effects';
import type { Action } from '../actions/action.js';
import { checkSource } from '../actions/pattern.js';
import { checkFunction, checkNumber } from '../effect/checks.js';
import { typed } from '../effect/effect.js';
import type { Watcher } from './types.js';

type WatchArgs = [pattern: string, worker: () => unknown];

function checked(args: WatchArgs): WatchArgs {
  checkSource(args[0]);
  checkFunction('worker', args[1]);
  return args;
}

/**
 * Starts `worker` for each matching action. Extra arguments come before the action.
 *
 * @example
 * ```ts
 * import { put, takeEvery } from '@typefit/saga';
 *
 * function* answerPings() {
 *   yield* takeEvery('ping', () => put({ type: 'pong' }));
 * }
 * ```
 */
export const takeEvery = ((...args: WatchArgs) =>
  typed(plain.takeEvery(...checked(args)))) as Watcher;

/**
 * Starts `worker` for each matching action, and cancels the one before.
 *
 * @example
 * ```ts
 * import { call, takeLatest } from '@typefit/saga';
 *
 * function* watchSearch() {
 *   yield* takeLatest('search/typed', function* ({ payload }: { payload: string }) {
 *     yield* call(fetch, `/search?${payload}`);
 *   });
 * }
 * ```
 */
export const takeLatest = ((...args: WatchArgs) =>
  typed(plain.takeLatest(...checked(args)))) as Watcher;

/**
 * Starts `worker` for a matching action, and ignores others until it ends.
 *
 * @example
 * ```ts
 * import { takeLeading } from '@typefit/saga';
 *
 * function* watchCheckout() {
 *   yield* takeLeading('cart/checkout', () => fetch('/orders', { method: 'POST' }));
 * }
 * ```
 */
export const takeLeading = ((...args: WatchArgs) =>
  typed(plain.takeLeading(...checked(args)))) as Watcher;

/**
 * Starts `worker` at most once in `ms`, keeping the newest action that came meanwhile.
 *
 * @example
 * ```ts
 * import { put, throttle } from '@typefit/saga';
 *
 * function* watchScroll() {
 *   yield* throttle(100, 'page/scrolled', () => put({ type: 'page/measure' }));
 * }
 * ```
 */
export const throttle = ((ms: number, ...args: WatchArgs) => {
  checkNumber('ms', ms);
  return typed(plain.throttle(ms, ...checked(args)));
}) as Watcher<Action, [ms: number]>;

/**
 * Starts `worker` with the last matching action, once none has come for `ms`.
 *
 * @example
 * ```ts
 * import { debounce, put } from '@typefit/saga';
 *
 * function* autosave() {
 *   yield* debounce(500, 'doc/edited', () => put({ type: 'doc/save' }));
 * }
 * ```
 */
export const debounce = ((ms: number, ...args: WatchArgs) => {
  checkNumber('ms', ms);
  return typed(plain.debounce(ms, ...checked(args)));
}) as Watcher<Action, [ms: number]>;
