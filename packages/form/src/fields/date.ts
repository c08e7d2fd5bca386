import type { CheckArguments, Checks, HasAsyncCheck } from '../checks/types.js';
import { readDate } from '../locale/read-date.js';
import { inputField } from './input.js';
import type { Field } from './types.js';

/**
 * A calendar day as `'YYYY-MM-DD'`, read from ISO or as the context's locale writes it.
 *
 * @example
 * ```ts
 * import { field } from '@typefit/form';
 *
 * const start = field.date((day) => day >= '2024-01-01');
 * ```
 */
export function date<Given extends Checks<string> = []>(
  ...checks: CheckArguments<string, Given>
): Field<string, string, HasAsyncCheck<Given>> {
  return inputField('date', readDate, checks);
}
