import { assertMessage, type Message } from '../form/context.js';
import { type AnyCheck, annotate, annotationOf } from './annotation.js';
import type { AsyncCheck, Check } from './types.js';

/**
 * The same check in other words, which the context's `messages` do not replace.
 *
 * @example
 * ```ts
 * import { check, field, withMessage } from '@typefit/form';
 *
 * const password = field.password(withMessage(check.minLength(8), 'That is easy to guess.'));
 * ```
 */
export function withMessage<Value = string>(check: Check<Value>, message: Message): Check<Value>;
/** The same, for an async check. */
export function withMessage<Value>(check: AsyncCheck<Value>, message: Message): AsyncCheck<Value>;
export function withMessage(check: AnyCheck, message: Message): AnyCheck {
  const annotation = annotationOf(check);
  assertMessage(message);
  const copy = Object.assign((...args: never[]) => check(...args), check);
  return annotate(copy, { ...annotation, wording: message });
}
