import type { CheckArguments, Checks, HasAsyncCheck } from '../checks/types.js';
import { readDateTime } from '../reading/read-date-time.js';
import { inputField } from './input.js';
import type { Field } from './types.js';

/**
 * A day and a time on the wall clock, as `'YYYY-MM-DDTHH:mm'`. It has no time zone, and refuses one.
 *
 * @example
 * ```ts
 * import { field } from '@typefit/form';
 *
 * const starts = field.dateTime(); // '4 March 2024, 9:30 pm' gives '2024-03-04T21:30'
 * ```
 */
export function dateTime<Given extends Checks<string> = []>(
  ...checks: CheckArguments<string, Given>
): Field<string, string, HasAsyncCheck<Given>> {
  return inputField('dateTime', readDateTime, checks);
}
