import type { Capture, NotFor, OnlyFor } from '@typefit/core';
import type { Message } from '../issues/messages.js';
import { assertMessage } from '../issues/wording.js';
import { type AnyCheck, annotate, annotationOf } from './annotation.js';
import type { AsyncCheck, BuiltInCheck, Check } from './types.js';

// Unlike its whole type, the names of an inline check's properties are known from the start.
type NamesOf<Names extends PropertyKey> = Capture<Names, Record<Names, unknown>>;

/** A value of the type `Message` says nothing of its arguments, and is taken on trust. */
type MessageFor<Args extends readonly unknown[], Given> = [Message] extends [Given]
  ? Message
  : Message<Args>;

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
export function withMessage<
  Value = string,
  Names extends PropertyKey = never,
  Args extends readonly unknown[] = never[],
  Given = never,
>(
  check: BuiltInCheck<Value, Args> & NamesOf<Names>,
  message: NoInfer<MessageFor<Args, Given>> & Capture<Given>,
  ...only: NotFor<'~async', Names>
): Check<Value>;
export function withMessage<Value, Names extends PropertyKey = '~async'>(
  check: AsyncCheck<Value> & NamesOf<Names>,
  message: Message,
  ...only: OnlyFor<'~async', Names>
): AsyncCheck<Value>;
export function withMessage(check: AnyCheck, message: Message): AnyCheck {
  const annotation = annotationOf(check);
  assertMessage(message);
  const copy = Object.assign((...args: never[]) => check(...args), check);
  return annotate(copy, { ...annotation, wording: message });
}
