import { refuse } from '@typefit/core';
import * as plain from 'redux-saga/effects';
import { typed } from '../effect/effect.js';
import type { SagaGenerator } from '../effect/types.js';
import type { FixedTask } from './fixed-task.js';

type Tasks = FixedTask<unknown> | readonly FixedTask<unknown>[];

// A bare `Task`, as `middleware.run` gives, has a result of type `any`.
type ResultOfTask<One> =
  One extends FixedTask<infer Result> ? (unknown extends Result ? unknown : Result) : never;

/** A task's result, or a list of results for a list of tasks. */
export type Joined<Given> = Given extends readonly unknown[]
  ? { -readonly [Index in keyof Given]: ResultOfTask<Given[Index]> }
  : ResultOfTask<Given>;

/** Any object passes, so that a test can stand in for a task. */
function checked(tasks: Tasks | undefined): FixedTask<unknown> {
  for (const task of [tasks].flat()) {
    if (typeof task !== 'object' || !task) refuse('A task', 'what fork or spawn gave', task);
  }
  return tasks as FixedTask<unknown>;
}

/**
 * Waits for a task, or for each of a list, and gives the results in the same shape.
 *
 * @example
 * ```ts
 * import { fork, join } from '@typefit/saga';
 *
 * function* loadBoth() {
 *   const page = yield* fork(fetch, '/page');
 *   const count = yield* fork(async () => 3);
 *   return yield* join([page, count]); // [Response, number]
 * }
 * ```
 */
export function join<const Given extends Tasks>(
  tasks: Given,
): SagaGenerator<Joined<Given>, plain.JoinEffect> {
  return typed(plain.join(checked(tasks)));
}

/**
 * Cancels a task or a list of tasks. With no argument it cancels the current task.
 *
 * @example
 * ```ts
 * import { cancel, delay, fork } from '@typefit/saga';
 *
 * function* tryForASecond(work: () => Promise<void>) {
 *   const task = yield* fork(work);
 *   yield* delay(1000);
 *   yield* cancel(task);
 * }
 * ```
 */
export function cancel(...args: [] | [tasks: Tasks]): SagaGenerator<void, plain.CancelEffect> {
  // redux-saga takes a task that is `undefined` for no argument, and cancels the caller.
  return typed(args.length === 0 ? plain.cancel() : plain.cancel(checked(args[0])));
}

/**
 * Tells a `finally` block whether the task was cancelled.
 *
 * @example
 * ```ts
 * import { cancelled, delay, put } from '@typefit/saga';
 *
 * function* wait() {
 *   try {
 *     yield* delay(1000);
 *   } finally {
 *     if (yield* cancelled()) yield* put({ type: 'wait/interrupted' });
 *   }
 * }
 * ```
 */
export function cancelled(): SagaGenerator<boolean, plain.CancelledEffect> {
  return typed(plain.cancelled());
}
