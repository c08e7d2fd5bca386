import type { CheckArguments, Checks, HasAsyncCheck } from '../checks/types.js';
import { readNumber, writeNumber } from '../locale/read-number.js';
import { inputField } from './input.js';
import type { Field } from './types.js';

/**
 * A number, read as the context's locale writes it. Blank is never 0.
 *
 * @example
 * ```ts
 * import { check, field } from '@typefit/form';
 *
 * const age = field.number(check.isInteger, check.min(13));
 * ```
 */
export function number<Given extends Checks<number> = []>(
  ...checks: CheckArguments<number, Given>
): Field<string | number, number, HasAsyncCheck<Given>> {
  return inputField('number', readNumber, checks, '', (output, context) =>
    typeof output === 'number' ? writeNumber(output, context) : (output ?? ''),
  );
}
