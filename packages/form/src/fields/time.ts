import type { CheckArguments, Checks, HasAsyncCheck } from '../checks/types.js';
import { readTime } from '../reading/read-time.js';
import { inputField } from './input.js';
import type { Field } from './types.js';

/**
 * A time of day as `'HH:mm'`, with `:ss` if the seconds are not 0.
 *
 * @example
 * ```ts
 * import { check, field } from '@typefit/form';
 *
 * const opens = field.time(check.notBefore('06:00')); // '9pm' gives '21:00'
 * ```
 */
export function time<Given extends Checks<string> = []>(
  ...checks: CheckArguments<string, Given>
): Field<string, string, HasAsyncCheck<Given>> {
  return inputField('time', readTime, checks);
}
