import type { CheckArguments, Checks, HasAsyncCheck } from '../checks/types.js';
import { readUrl } from '../reading/read-url.js';
import { inputField } from './input.js';
import type { Field } from './types.js';

/**
 * An `http` or `https` address. One that is typed without a scheme gets `https`.
 *
 * @example
 * ```ts
 * import { field } from '@typefit/form';
 *
 * const website = field.url(); // 'example.com/a' gives 'https://example.com/a'
 * ```
 */
export function url<Given extends Checks<string> = []>(
  ...checks: CheckArguments<string, Given>
): Field<string, string, HasAsyncCheck<Given>> {
  return inputField('url', readUrl, checks);
}
