import type { CheckArguments, Checks, HasAsyncCheck } from '../checks/types.js';
import { readNumber, writeNumber } from '../reading/read-number.js';
import { inputField } from './input.js';
import type { FieldNode } from './node.js';
import type { Field } from './types.js';

/** A saved value that is not a number, such as a decimal column's text, is left as it is. */
export const writingNumbers = (write = writeNumber): Pick<FieldNode, 'write'> => ({
  write: (value, locale) => (typeof value === 'number' ? write(value, locale) : value),
});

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
  return inputField('number', readNumber, checks, writingNumbers());
}
