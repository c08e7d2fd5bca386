import type { CheckArguments, Checks, HasAsyncCheck } from '../checks/types.js';
import { readNumber, writeNumber } from '../reading/read-number.js';
import { inputField } from './input.js';
import type { FieldNode } from './node.js';
import type { Field } from './types.js';

/** A database's decimal column may come as text, whose point the locale could take for grouping. */
export const writingNumbers = (write = writeNumber): Pick<FieldNode, 'write'> => ({
  write(value, locale) {
    if (typeof value === 'number') return write(value, locale);
    return typeof value === 'string' && /^-?\d+\.\d+$/.test(value)
      ? write(Number(value), locale)
      : value;
  },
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
