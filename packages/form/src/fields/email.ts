import type { CheckArguments, Checks, HasAsyncCheck } from '../checks/types.js';
import { readEmail } from '../reading/read-email.js';
import { inputField } from './input.js';
import type { Field } from './types.js';

/**
 * An email address, with its domain in lower case. It is also read from `Name <address>` and from a
 * `mailto:` link.
 *
 * @example
 * ```ts
 * import { field } from '@typefit/form';
 *
 * const email = field.email(); // 'Ada <ada@Example.com>' gives 'ada@example.com'
 * ```
 */
export function email<Given extends Checks<string> = []>(
  ...checks: CheckArguments<string, Given>
): Field<string, string, HasAsyncCheck<Given>> {
  return inputField('email', readEmail, checks);
}
