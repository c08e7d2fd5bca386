import { refuse } from '@typefit/core';
import { formNodeOf } from '../fields/form-node.js';
import { assertContext, type GivenContext } from '../issues/context.js';
import { isRecord } from '../issues/records.js';
import type { FormOf } from './types.js';

/** The same data as a database may give it: readonly, and with `null` for what has no value. */
export type Saved<Value> = Value extends readonly unknown[] | Record<string, unknown>
  ? { readonly [Key in keyof Value]: Saved<Value[Key]> | null }
  : Value;

/**
 * Writes a saved output as the locale's text, for an edit form's `defaultValues`. Without it, a
 * German form would show 1.234 and read that back as 1234.
 *
 * @example
 * ```ts
 * import { defineForm, field, toInput } from '@typefit/form';
 *
 * const product = defineForm({ weight: field.number() });
 * toInput(product, { weight: 1.234 }, { locale: 'de' }); // { weight: '1,234' }
 * ```
 */
export function toInput<Input, Output>(
  form: FormOf<Input, Output>,
  output: NoInfer<Saved<Output>>,
  context?: GivenContext,
): Input;
export function toInput(form: unknown, output: unknown, context: GivenContext = {}): unknown {
  const node = formNodeOf(form);
  if (!isRecord(output)) refuse('output', "an object of the form's values", output);
  assertContext(context);
  return node.toInput(output, context);
}
