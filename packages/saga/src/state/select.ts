import type { Capture, OnlyFor } from '@typefit/core';
import * as plain from 'redux-saga/effects';
import { checkFunction } from '../effect/checks.js';
import { typed } from '../effect/effect.js';
import type { SagaGenerator } from '../effect/types.js';

type Selecting<Selected> = SagaGenerator<Selected, plain.SelectEffect>;

/** The app's state if that is known, and otherwise whatever the selector says it is. */
type StateOr<State, Claimed> = unknown extends State ? Claimed : State;

type AnySelector<State> = (state: StateOr<State, never>, ...args: never[]) => unknown;

type ArgsOf<Selector extends (...args: never[]) => unknown> =
  Parameters<Selector> extends [unknown?, ...infer Args] ? Args : never;

/**
 * Declare your state in it once, and every `select` knows it.
 *
 * @example
 * ```ts
 * import { select } from '@typefit/saga';
 *
 * declare module '@typefit/saga' {
 *   interface Register {
 *     state: { cart: string[] };
 *   }
 * }
 *
 * function* cartSize() {
 *   return yield* select((state) => state.cart.length);
 * }
 * ```
 */
// biome-ignore lint/suspicious/noEmptyInterface: only an interface can be added to
export interface Register {}

type RegisteredState = Register extends { state: infer State } ? State : unknown;

/** The type of `select`. */
export interface Select<State = unknown> {
  (): Selecting<State>;
  <Claimed, Args extends unknown[], Selected>(
    selector: (state: StateOr<State, Claimed>, ...args: Args) => Selected,
    ...args: Args
  ): Selecting<Selected>;
  // A union of selectors, which the signature above would narrow to one.
  <Selector extends AnySelector<State>, Seen = never, Extra extends unknown[] = never>(
    selector: Selector & Capture<Seen>,
    // A wrong number of arguments needs no gate, and a gate would misword the error about it.
    ...args: Capture<Extra> &
      (Extra['length'] extends ArgsOf<Selector>['length']
        ? OnlyFor<
            Seen,
            AnySelector<State>,
            OnlyFor<unknown[] extends Extra ? never : Extra, ArgsOf<Selector>, ArgsOf<Selector>>
          >
        : ArgsOf<Selector>)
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
}) as Select<RegisteredState>;
