import type { Capture, Flat } from '@typefit/core';
import type { AsyncCheck, Check, HasAsyncCheck } from '../checks/types.js';
import type { FormNode } from '../fields/form-node.js';
import type { StandardSchema } from '../fields/standard-schema.js';
import type { EitherAsync } from '../fields/types.js';
import type { GivenContext } from '../issues/context.js';
import type { Message } from '../issues/messages.js';
import type { Issue } from '../issues/wording.js';

export type Validation<Output> = { ok: true; value: Output } | { ok: false; issues: Issue[] };

export interface RuleOptions<Name = string> {
  readonly message?: Message | undefined;
  /** The key in the context's `messages`; `'invalid'` by default. */
  readonly code?: string | undefined;
  /** The field that shows the issue; by default the last that the rule names. */
  readonly on?: Name | undefined;
}

/** Any form with these two types, async or not. It is what the functions that take a form ask for. */
export interface FormOf<Input, Output> extends StandardSchema<Input, Output> {
  /** The blank form. */
  readonly defaultValues: Input;
  readonly '~form': FormNode;
}

/** An array that is not a tuple may leave out any of its names. */
type NamedValues<Output, Names extends readonly (keyof Output)[]> = number extends Names['length']
  ? Flat<Partial<Pick<Output, Names[number]>>>
  : Flat<Pick<Output, Names[number]>>;

// biome-ignore lint/suspicious/noExplicitAny: only this lets `Form<Input, Output>` stand for any such form
type SameAsOutput = any;

/** What a rule can name. `defineForm` passes a plain map, whose names a generic function can see. */
type Named<Output, Outputs> = 0 extends 1 & Outputs ? Output : Outputs;

/** `Mark` is known even where `Test` is generic or `any`, and `Test` tells if it may be either. */
type IsAsyncRule<Mark, Test> = [Mark] extends [false] ? false : HasAsyncCheck<[Test]>;

type RuleTest<Values> = Check<Values> | AsyncCheck<Values>;

/** What `defineForm` returns. */
export interface Form<Input, Output, Async extends boolean = false, Outputs = SameAsOutput>
  extends FormOf<Input, Output> {
  /** Reads an object or FormData, and never throws on it. With an async check it is a promise. */
  validate(
    values: unknown,
    context?: GivenContext,
  ): Async extends true ? Promise<Validation<Output>> : Validation<Output>;
  /** A new form with one more rule, which runs as soon as the fields that it names are valid. */
  rule<
    const Names extends readonly (keyof Named<Output, Outputs> & string)[],
    Test = Check<never>,
    Mark = false,
  >(
    names: Names,
    test: RuleTest<NoInfer<NamedValues<Named<Output, Outputs>, Names>>> &
      Capture<Test> &
      Capture<Mark, { '~async'?: Mark }>,
    options?: RuleOptions<keyof Named<Output, Outputs> & string>,
  ): Form<Input, Output, EitherAsync<IsAsyncRule<Mark, Test>, Async>, Outputs>;
}

/**
 * What a form's inputs hold.
 *
 * @example
 * ```ts
 * import { defineForm, field, type FormInput } from '@typefit/form';
 *
 * const order = defineForm({ price: field.number() });
 * type Typed = FormInput<typeof order>; // { price: string | number }
 * ```
 */
export type FormInput<Of extends FormOf<unknown, unknown>> = Of['defaultValues'];

/**
 * What a valid form gives.
 *
 * @example
 * ```ts
 * import { defineForm, field, type FormOutput } from '@typefit/form';
 *
 * const order = defineForm({ price: field.number() });
 * type Order = FormOutput<typeof order>; // { price: number }
 * ```
 */
export type FormOutput<Of extends FormOf<unknown, unknown>> = NonNullable<
  Of['~standard']['types']
>['output'];
