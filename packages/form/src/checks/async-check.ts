import { assertKnownProperties, LONGEST_DELAY_MS, refuse } from '@typefit/core';
import type { Message } from '../issues/messages.js';
import { report } from '../issues/pass.js';
import { INVALID } from '../issues/problem.js';
import { assertMessage } from '../issues/wording.js';
import { annotate, annotationOf, type Consult } from './annotation.js';
import { answerFor } from './tasks.js';
import type { AsyncCheck, AsyncCheckContext } from './types.js';

export interface AsyncCheckOptions {
  readonly message?: Message | undefined;
  /** How long the resolver waits for more typing, in ms; 0 by default. `validate` never waits. */
  readonly debounce?: number | undefined;
}

const pause = (delay: number, signal: AbortSignal): Promise<void> =>
  new Promise((resolve, reject) => {
    const timer = setTimeout(resolve, delay);
    signal.addEventListener('abort', () => {
      clearTimeout(timer);
      reject(signal.reason);
    });
  });

/** Runs them in turn, for as long as they pass. */
const consult: Consult = (checks, value, pass) => {
  for (const check of checks) {
    const annotation = annotationOf(check);
    if (!annotation.consult) continue;
    const outcome = answerFor(check, value, pass, async (copy, signal) => {
      if (annotation.debounce && pass.live) await pause(annotation.debounce, signal);
      return check(...([copy, { signal }] as never[]));
    });
    if (!outcome) return;
    if (!outcome.answer) return report(pass, annotation);
  }
};

/**
 * A check that asks a server. It runs once per value, after the field's other checks have passed.
 * If it rejects, the field gets the code `'check-failed'`.
 *
 * @example
 * ```ts
 * import { asyncCheck, field } from '@typefit/form';
 *
 * const userName = field.text(
 *   asyncCheck(
 *     async (name, { signal }) => (await fetch(`/free/${encodeURIComponent(name)}`, { signal })).ok,
 *     { message: 'That name is taken.', debounce: 300 },
 *   ),
 * );
 * ```
 */
export function asyncCheck<Value = string>(
  test: (value: Value, context: AsyncCheckContext) => PromiseLike<boolean> | boolean,
  options: AsyncCheckOptions = {},
): AsyncCheck<Value> {
  if (typeof test !== 'function') refuse('A check', 'a function', test);
  assertKnownProperties('options', options, ['message', 'debounce']);
  const { message, debounce = 0 } = options;
  if (message !== undefined) assertMessage(message);
  if (typeof debounce !== 'number' || !(debounce >= 0 && debounce <= LONGEST_DELAY_MS)) {
    refuse('debounce', `from 0 to ${LONGEST_DELAY_MS} ms`, debounce);
  }

  const check = async (value: Value, context?: AsyncCheckContext): Promise<boolean> =>
    (await test(value, context ?? { signal: new AbortController().signal })) === true;

  const marked = Object.assign(check, { '~async': true } as const);
  return annotate(marked, { ...INVALID, wording: message, consult, debounce });
}
