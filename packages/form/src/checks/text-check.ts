import type { Problem } from '../issues/problem.js';
import { annotate } from './annotation.js';
import type { Check } from './types.js';

/** A built-in check on text. Anything else fails it, where a pattern would coerce it. */
export const textCheck = (problem: Problem, accepts: Check<string>): Check<string> =>
  annotate((value) => typeof value === 'string' && accepts(value), problem);
