import type { CheckArguments, Checks, HasAsyncCheck } from '../checks/types.js';
import { trimPasted } from '../engine/blank.js';
import type { Reader } from '../engine/node.js';
import { INVALID } from '../engine/problem.js';
import { inputField } from './input.js';
import type { Field } from './types.js';

const readCheckbox: Reader = (raw) => {
  if (typeof raw === 'boolean') return raw;
  const word = typeof raw === 'string' ? trimPasted(raw) : '';
  return /^(on|true|1|yes)$/i.test(word) || (/^(off|false|0|no)$/i.test(word) ? false : INVALID);
};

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
  return inputField('checkbox', readCheckbox, checks, false);
}
