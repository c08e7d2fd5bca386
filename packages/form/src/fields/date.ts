import type { CheckArguments, Checks, HasAsyncCheck } from '../checks/types.js';
import { isDate } from '../issues/records.js';
import { readDate, readInstant } from '../reading/read-date.js';
import { inputField } from './input.js';
import type { Reader } from './node.js';
import type { Field } from './types.js';

const readDay: Reader = (raw, locale, isOnTheirDevice = false) =>
  typeof raw === 'object' && isDate(raw)
    ? readInstant(raw, isOnTheirDevice)
    : readDate(raw, locale);

/**
 * A calendar day as `'YYYY-MM-DD'`, read from ISO or as the context's locale writes it.
 *
 * @example
 * ```ts
 * import { check, field } from '@typefit/form';
 *
 * const start = field.date(check.notBefore('2024-01-01'));
 * ```
 */
export function date<Given extends Checks<string> = []>(
  ...checks: CheckArguments<string, Given>
): Field<string, string, HasAsyncCheck<Given>, never, 'date'> {
  return inputField('date', readDay, checks);
}
