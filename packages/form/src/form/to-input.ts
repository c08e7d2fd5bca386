import { refuse } from '@typefit/core';
import { isRecord } from '../engine/records.js';
import { assertContext, type FormContext } from './context.js';
import { formNodeOf } from './form-node.js';
import type { FormOf } from './types.js';

/** The same data, also if it is readonly at any depth. */
export type Saved<Value> = Value extends readonly unknown[] | Record<string, unknown>
  ? { readonly [Key in keyof Value]: Saved<Value[Key]> }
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
  context?: FormContext,
): Input;
export function toInput(form: unknown, output: unknown, context: FormContext = {}): unknown {
  const node = formNodeOf(form);
  if (!isRecord(output)) refuse('output', "an object of the form's values", output);
  assertContext(context);
  return node.toInput(output, context);
}
