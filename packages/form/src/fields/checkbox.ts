import type { CheckArguments, Checks, HasAsyncCheck } from '../checks/types.js';
import { readTick } from '../reading/read-tick.js';
import { inputField } from './input.js';
import type { Field } from './types.js';

/**
 * Ticked or not. Blank is `false`, as a browser sends nothing for an unticked box.
 *
 * @example
 * ```ts
 * import { check, field } from '@typefit/form';
 *
 * const terms = field.checkbox(check.isTrue);
 * ```
 */
export function checkbox<Given extends Checks<boolean> = []>(
  ...checks: CheckArguments<boolean, Given>
): Field<boolean, boolean, HasAsyncCheck<Given>> {
  return inputField('checkbox', readTick, checks, {
    takesSeveral: true,
    blank: () => false,
    isEmpty: (raw) => readTick(raw) === false,
  });
}
