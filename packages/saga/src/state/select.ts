import * as plain from 'redux-saga/effects';
import { checkFunction } from '../effect/checks.js';
import { typed } from '../effect/effect.js';
import type { SagaGenerator } from '../effect/types.js';

type Selecting<Selected> = SagaGenerator<Selected, plain.SelectEffect>;

/** The app's state if that is known, and otherwise whatever the selector says it is. */
type StateOr<State, Claimed> = unknown extends State ? Claimed : State;

/** The type of `select`. */
export interface Select<State = unknown> {
  (): Selecting<State>;
  <Claimed, Args extends unknown[], Selected>(
    selector: (state: StateOr<State, Claimed>, ...args: Args) => Selected,
    ...args: Args
  ): Selecting<Selected>;
  // A union of selectors, which the signature above would narrow to one.
  <Selector extends (state: StateOr<State, never>, ...args: never[]) => unknown>(
    selector: Selector,
    ...args: Parameters<Selector> extends [unknown?, ...infer Args] ? Args : never
  ): Selecting<Selector extends (...args: never) => infer Selected ? Selected : never>;
}

/**
 * Reads the store through a selector.
 *
 * @example
 * ```ts
 * import { select } from '@typefit/saga';
 *
 * const priceOf = (state: { prices: Record<string, number> }, id: string) => state.prices[id];
 *
 * function* isFree(id: string) {
 *   return (yield* select(priceOf, id)) === 0;
 * }
 * ```
 */
export const select = ((...args: [selector: () => unknown]) => {
  if (args.length > 0) checkFunction('selector', args[0]);
  return typed(plain.select(...args));
}) as Select;
