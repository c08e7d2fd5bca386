import type { IfKnown } from './compile-error.js';

// A call that fails two signatures gets "No overload matches this call". But the compiler does not
// count a signature that it dropped for its number of parameters, so these types leave only one.
// In generic code a gate waits, and an ungated later signature would be preferred. So such a one
// gets a gate that waits for the same thing and never closes: `OnlyFor<Condition, boolean>`.

/**
 * Infers `Given` from an argument, through `Shape` if there is one, and then vanishes. So the
 * argument is checked against the rest of its parameter's type alone. If the argument is itself an
 * intersection with that very type, only its other parts are inferred.
 *
 * @example
 * ```ts
 * import type { Capture } from '@typefit/core';
 *
 * declare function open<Given>(options: { path: string; mode?: 'r' } & Capture<Given>): Given;
 * const given: { path: string } = open({ path: '/' });
 * // @ts-expect-error a constraint would have let this misspelling through
 * open({ path: '/', mood: 'r' });
 * ```
 */
export type Capture<Given, Shape = Given> = [Given] extends [unknown] ? unknown : Shape;

/** Explicit type arguments leave a captured type at `never`, and `Parameters` reads it as `unknown`. */
type Matches<Given, Match> = [Given] extends [never]
  ? 'unknown'
  : unknown extends Given
    ? 'unknown'
    : [Given] extends [Match]
      ? 'yes'
      : 'no';

/**
 * As a rest parameter, it drops its signature from a call, and from that call's errors. It serves a
 * condition that `OnlyFor` and `NotFor` cannot state.
 *
 * @example
 * ```ts
 * import type { StepAside } from '@typefit/core';
 *
 * declare function first<Items extends unknown[]>(
 *   items: [...Items],
 *   ...only: Items['length'] extends 0 ? StepAside : []
 * ): Items[0];
 * declare function first(items: []): undefined;
 * ```
 */
export type StepAside = [never, never, never, never, never, never, never, never];

// The last branch is never taken. It lets `Args` be inferred from the arguments.
type SkipIf<Answer, Unwanted, Args> = [Args] extends [unknown]
  ? IfKnown<Answer extends Unwanted ? true : false, StepAside, Args>
  : Args;

/**
 * The rest parameter, `Args`, of a signature that is only for calls in which `Given` extends
 * `Match`. The errors of other calls do not mention it. Generic code may use it for any call.
 *
 * @example
 * ```ts
 * import type { Capture, OnlyFor } from '@typefit/core';
 *
 * declare function twice<Item, Given = never>(
 *   items: Item[] & Capture<Given>,
 *   ...only: OnlyFor<Given, unknown[]>
 * ): Item[];
 * declare function twice(text: string): string;
 *
 * // @ts-expect-error Argument of type 'boolean' is not assignable to parameter of type 'string'
 * twice(true);
 * ```
 */
export type OnlyFor<Given, Match, Args extends readonly unknown[] = []> = SkipIf<
  Matches<Given, Match>,
  'no',
  Args
>;

/**
 * The opposite of `OnlyFor`, for the signature that takes all other calls.
 *
 * @example
 * ```ts
 * import type { Capture, NotFor } from '@typefit/core';
 *
 * declare function size<Given = never>(
 *   text: string & Capture<Given>,
 *   ...only: NotFor<Given, readonly unknown[]>
 * ): number;
 * declare function size(list: readonly string[]): number;
 * ```
 */
export type NotFor<Given, Match, Args extends readonly unknown[] = []> = SkipIf<
  Matches<Given, Match>,
  'yes',
  Args
>;
