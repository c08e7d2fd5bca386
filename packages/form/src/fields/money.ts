import { refuse } from '@typefit/core';
import type { CheckArguments, Checks, HasAsyncCheck } from '../checks/types.js';
import { moneyFormat } from '../reading/read-money.js';
import { inputField } from './input.js';
import { writingNumbers } from './number.js';
import type { Field } from './types.js';

/**
 * An amount of one currency, with or without its symbol or code. Another currency is refused, and so
 * are more decimal places than this one has.
 *
 * @example
 * ```ts
 * import { check, field } from '@typefit/form';
 *
 * const price = field.money('EUR', check.greaterThan(0)); // '€1,200.50' gives 1200.5
 * ```
 */
export function money<Given extends Checks<number> = []>(
  currency: string,
  ...checks: CheckArguments<number, Given>
): Field<string | number, number, HasAsyncCheck<Given>> {
  if (typeof currency !== 'string' || !/^[a-z]{3}$/i.test(currency)) {
    refuse("money's currency", "a code of three letters, like 'EUR'", currency);
  }
  const { read, write } = moneyFormat(currency.toUpperCase());
  return inputField('money', read, checks, writingNumbers(write));
}
