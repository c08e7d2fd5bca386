import { refuse } from '@typefit/core';
import { wordedForList } from '../checks/list-checks.js';
import type { CheckArguments, Checks, HasAsyncCheck } from '../checks/types.js';
import { LIST_TOO_LONG, MAX_LIST_ROWS } from '../issues/limits.js';
import { isProblem, problem } from '../issues/problem.js';
import { isBlank, trimPasted } from '../reading/blank.js';
import { sentTicks } from '../reading/sent-ticks.js';
import { inputField } from './input.js';
import type { Reader } from './node.js';
import type { Field } from './types.js';

/** An input holds a number or a boolean as text. */
export type Chosen<Option> = Option extends number | boolean ? Option | `${Option}` : Option;

const NOT_AN_OPTION = /* @__PURE__ */ problem('invalid.option', 'Choose one of the options.');

function optionReader(options: readonly unknown[]): (raw: unknown) => unknown {
  if (!Array.isArray(options)) refuse('The options', 'an array', options);
  const byInput = new Map<unknown, unknown>();
  for (const option of options) {
    if (typeof option !== 'string' && typeof option !== 'boolean' && !Number.isFinite(option)) {
      refuse('An option', 'a string, a finite number or a boolean', option);
    }
    if (isBlank(option)) continue;
    if (!byInput.has(`${option}`)) byInput.set(`${option}`, option);
    byInput.set(option, option);
  }
  return (raw) =>
    byInput.get(raw) ??
    (typeof raw === 'string' ? byInput.get(trimPasted(raw)) : undefined) ??
    NOT_AN_OPTION;
}

/** A blank option is a select's placeholder, which cannot be chosen. */
const offered = (options: readonly unknown[]): unknown[] => options.filter((one) => !isBlank(one));

const asText = (option: unknown): unknown =>
  typeof option === 'number' || typeof option === 'boolean' ? `${option}` : option;

/**
 * One of these strings, numbers or booleans, as from a select or radio buttons.
 *
 * @example
 * ```ts
 * import { field } from '@typefit/form';
 *
 * const plan = field.choice(['free', 'pro']); // gives 'free' | 'pro'
 * ```
 */
export function choice<
  const Option extends string | number | boolean,
  Given extends Checks<Option> = [],
>(
  options: readonly (Option | '')[],
  ...checks: CheckArguments<NoInfer<Option>, Given>
): Field<Chosen<Option> | '', Option, HasAsyncCheck<Given>> {
  const read = optionReader(options);
  return inputField('choice', read, checks, { options: offered(options), write: asText });
}

/**
 * Any number of these strings or numbers, each once, as from a set of checkboxes.
 *
 * @example
 * ```ts
 * import { check, field } from '@typefit/form';
 *
 * const days = field.choices(['sat', 'sun'], check.minLength(1));
 * ```
 */
export function choices<const Option extends string | number, Given extends Checks<Option[]> = []>(
  options: readonly (Option | '')[],
  ...checks: CheckArguments<NoInfer<Option>[], Given>
): Field<Chosen<Option>[], Option[], HasAsyncCheck<Given>> {
  const readOption = optionReader(options);
  const choosable = offered(options);
  const asSent = choosable.map(String);
  const read: Reader = (raw) => {
    // React-hook-form gives `false` for a lone checkbox that is not ticked.
    const given: unknown[] = Array.isArray(raw) ? raw : raw === false ? [] : [raw];
    if (given.length > MAX_LIST_ROWS) return LIST_TOO_LONG;
    const chosen = given.filter((item) => !isBlank(item)).map(readOption);
    return chosen.find(isProblem) ?? [...new Set(chosen)];
  };
  return inputField('choices', read, checks.map(wordedForList), {
    takesSeveral: true,
    options: choosable,
    blank: () => [],
    isEmpty: (raw) => raw === false || [raw].flat().every(isBlank),
    write: (chosen) => (Array.isArray(chosen) ? chosen.map(asText) : []),
    fromSent: (sent, pass) => sentTicks(sent, pass, asSent),
  });
}
