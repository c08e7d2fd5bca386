import { annotate } from './annotation.js';
import type { Check } from './types.js';

/** A built-in check on text. Anything else fails it, where a pattern would coerce it. */
export const textCheck = (
  code: string,
  message: string,
  accepts: Check<string>,
  args?: readonly unknown[],
): Check<string> =>
  annotate((value) => typeof value === 'string' && accepts(value), { code, message, args });
