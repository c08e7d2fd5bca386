import type { CheckArguments, Checks, HasAsyncCheck } from '../checks/types.js';
import { readPercent } from '../reading/read-percent.js';
import { inputField } from './input.js';
import { writingNumbers } from './number.js';
import type { Field } from './types.js';

/**
 * A percentage, with or without its sign: `15%` gives 15.
 *
 * @example
 * ```ts
 * import { check, field } from '@typefit/form';
 *
 * const discount = field.percent(check.clamp(0, 100));
 * ```
 */
export function percent<Given extends Checks<number> = []>(
  ...checks: CheckArguments<number, Given>
): Field<string | number, number, HasAsyncCheck<Given>> {
  return inputField('percent', readPercent, checks, writingNumbers());
}
