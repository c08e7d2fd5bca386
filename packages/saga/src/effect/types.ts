import type { Thenable } from '@typefit/core';
import type { Effect } from 'redux-saga/effects';

/**
 * An effect or a saga. `yield*` runs it and gives `Result`.
 *
 * @example
 * ```ts
 * import { delay, type SagaGenerator } from '@typefit/saga';
 *
 * function* countDown(from: number): SagaGenerator<'done'> {
 *   yield* delay(1000);
 *   return from > 1 ? yield* countDown(from - 1) : 'done';
 * }
 * ```
 */
export type SagaGenerator<Result, Yielded extends Effect = Effect> = Generator<Yielded, Result>;

export type AnyFunction = (...args: never) => unknown;

/** redux-saga runs an iterator only if it has `throw`, which those of collections lack. */
interface Runnable<Result> {
  next(...args: never): IteratorResult<unknown, Result>;
  throw(...args: never): unknown;
}

type IteratorOutcome<Returned> =
  Returned extends Runnable<infer Result>
    ? Result
    : Returned extends Iterator<Effect, infer Result, never>
      ? Result
      : Returned;

// The compiler matches the first two by name, and the others only member by member.
type Outcome<Returned> =
  Returned extends Promise<infer Value>
    ? Value
    : Returned extends Generator<unknown, infer Result, never>
      ? Result
      : UnusualOutcome<Returned>;

type UnusualOutcome<Returned> =
  Returned extends PromiseLike<infer Value>
    ? Value
    : Returned extends Thenable<infer Value>
      ? Value
      : IteratorOutcome<Returned>;

/** What a saga gets from a function that returns `Returned`: a promise's or a saga's value. */
export type CallResult<Returned> = unknown extends Returned ? unknown : Outcome<Returned>;

/** A `number` from which `Given` is inferred whole. `number & Capture<Given>` would see only a brand. */
export type CapturedNumber<Given> = [Given] extends [unknown] ? number : Given;
