import type { Locale } from './context.js';
import type { KeyedMessages, Message, MessageKey } from './messages.js';

export type Path = readonly (string | number)[];

/** What is wrong with a value, before it is put in the context's words. */
export interface Problem {
  readonly code: string;
  /** The check's arguments, which a message for the code gets. */
  readonly args?: readonly unknown[] | undefined;
  readonly key: MessageKey;
  readonly english: Message;
  /** What a message for the key gets, if that is not `args`. */
  readonly details?: ((locale: Locale) => readonly unknown[]) | undefined;
  /** The developer's own words, which no other message replaces. */
  readonly wording?: Message | undefined;
}

/** A built-in problem. Its code is the first part of its key. */
export const problem = <Key extends MessageKey>(
  key: Key,
  english: KeyedMessages[Key],
  more?: Pick<Problem, 'args' | 'details'>,
): Problem => ({ code: key.replace(/\..*/, ''), key, english, ...more });

export const INVALID = /* @__PURE__ */ problem('invalid.general', 'This is not valid.');

export const REQUIRED = /* @__PURE__ */ problem('required', 'This is required.');

export const ambiguous = (readings: readonly string[]): Problem =>
  problem('ambiguous', (one, other) => `This can be read two ways. Write ${one} or ${other}.`, {
    args: readings,
  });

/** Tells a reader's refusal from its value, which is never an object with a `code`. */
export const isProblem = (reading: unknown): reading is Problem =>
  typeof reading === 'object' && 'code' in (reading as object);
