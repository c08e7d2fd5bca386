import { refuse } from '@typefit/core';
import type { Messages } from '../issues/messages.js';
import { isRecord } from '../issues/records.js';
import { assertMessage } from '../issues/wording.js';
import { nodeOf } from './node.js';
import type { AnyField } from './types.js';

/**
 * This field's own words, by code. They beat the context's, and a check's `withMessage` beats them.
 *
 * @example
 * ```ts
 * import { check, field, withMessages } from '@typefit/form';
 *
 * const name = withMessages(field.text(check.minLength(2)), {
 *   required: 'Tell us your name.',
 *   minLength: (least) => `A name has ${least} letters or more.`,
 * });
 * ```
 */
export function withMessages<Inner extends AnyField>(field: Inner, messages: Messages): Inner;
export function withMessages(field: AnyField, messages: Messages): AnyField {
  const inner = nodeOf(field, "withMessages' field");
  if (!isRecord(messages)) refuse('messages', 'an object of messages by code', messages);
  const given = Object.entries(messages).filter(([, message]) => message !== undefined);
  for (const [code, message] of given) assertMessage(message, `The message for "${code}"`);
  return { '~node': { ...inner, messages: { ...inner.messages, ...Object.fromEntries(given) } } };
}
