import type { AbortSignalType } from '../issues/platform.js';

/** A pure predicate. Only `true` passes. */
export type Check<Value> = (value: Value) => boolean;

/**
 * A check whose arguments `withMessage` can infer for a message function. No member mentions them, so
 * any check still stands for any other of its value.
 */
export interface BuiltInCheck<Value, _Args extends readonly unknown[] = []> extends Check<Value> {}

export interface AsyncCheckContext {
  /** Aborted when a newer value makes the answer useless. */
  readonly signal: AbortSignalType;
}

/** What `asyncCheck` returns. */
export interface AsyncCheck<Value> {
  // The same parameters as a `Check`, or an inline check would get no type from their union.
  (value: Value): Promise<boolean>;
  /** Tells it from a plain async function, which no field takes. */
  readonly '~async': true;
}

/** The checks of a field whose output is `Value`. */
export type Checks<Value> = readonly (Check<Value> | AsyncCheck<Value>)[];

/**
 * A field's rest parameter. `Given` captures each argument's type, and the other member gives an
 * inline `asyncCheck` or `withMessage` its context, which a type parameter cannot.
 */
export type CheckArguments<Value, Given> = Given | Checks<Value>;

type SureToBeAsync<Given> = Given extends readonly [infer First, ...infer Rest]
  ? [First] extends [AsyncCheck<never>]
    ? true
    : SureToBeAsync<Rest>
  : Given extends readonly [...unknown[], AsyncCheck<never>]
    ? true
    : boolean;

/** `boolean` when it depends on the run: `flag ? asyncOne : syncOne`, or a spread array. */
export type HasAsyncCheck<Given extends readonly unknown[]> =
  Given[number] extends Check<never> ? false : SureToBeAsync<Given>;
