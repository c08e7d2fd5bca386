import type { FieldValues, Resolver } from 'react-hook-form';
import { formNodeOf } from '../../fields/form-node.js';
import type { FormOf } from '../../form/types.js';
import { assertContext, type GivenContext } from '../../issues/context.js';
import { type AnyResolver, createResolver } from './create-resolver.js';

/**
 * A react-hook-form resolver, from which `useForm` infers both of the form's types. It remembers
 * each field's result, so a keystroke runs only that field's checks.
 *
 * @example
 * ```ts
 * import { defineForm, field } from '@typefit/form';
 * import { formResolver } from '@typefit/form/react';
 * import { useForm } from 'react-hook-form';
 *
 * const order = defineForm({ price: field.number() });
 *
 * function useOrder(locale: string) {
 *   return useForm({ resolver: formResolver(order, { locale }), defaultValues: order.defaultValues });
 * }
 * ```
 */
export function formResolver<Input extends FieldValues, Output>(
  form: FormOf<Input, Output>,
  context?: GivenContext,
): Resolver<Input, unknown, Output>;
export function formResolver(form: unknown, context: GivenContext = {}): AnyResolver {
  const node = formNodeOf(form);
  assertContext(context);
  return createResolver(node, context);
}
