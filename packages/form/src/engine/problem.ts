import type { FormContext, Message } from '../form/context.js';
import { getOwn } from './records.js';

/** What is wrong with a value, before it is put in the context's words. */
export interface Problem {
  readonly code: string;
  /** The English message. */
  readonly message: string;
  /** The check's arguments, for a message that is a function. */
  readonly args?: readonly unknown[] | undefined;
  /** The developer's own words, which the context's `messages` do not replace. */
  readonly wording?: Message | undefined;
}

export const invalid = (message: string): Problem => ({ code: 'invalid', message });

export const INVALID = /* @__PURE__ */ invalid('This is not valid.');

export const REQUIRED: Problem = { code: 'required', message: 'This is required.' };

/** Tells a reader's refusal from its value, which is never an object with a `code`. */
export const isProblem = (reading: unknown): reading is Problem =>
  typeof reading === 'object' && 'code' in (reading as object);

export function messageOf(problem: Problem, { messages }: FormContext): string {
  const message =
    problem.wording ?? (messages && (getOwn(messages, problem.code) as Message)) ?? problem.message;
  return typeof message === 'function' ? message(...((problem.args ?? []) as never[])) : message;
}
