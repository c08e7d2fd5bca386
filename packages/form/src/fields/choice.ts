import { refuse } from '@typefit/core';
import { wordedForList } from '../checks/list-checks.js';
import type { CheckArguments, Checks, HasAsyncCheck } from '../checks/types.js';
import { isBlank, trimPasted } from '../engine/blank.js';
import { LIST_TOO_LONG, MAX_LIST_ROWS } from '../engine/limits.js';
import type { Reader } from '../engine/node.js';
import { invalid, isProblem } from '../engine/problem.js';
import { inputField } from './input.js';
import { sentRows } from './sent-rows.js';
import type { Field } from './types.js';

/** An input holds a numeric option as text. */
export type Chosen<Option> = Option extends number ? Option | `${Option}` : Option;

const NOT_AN_OPTION = /* @__PURE__ */ invalid('Choose one of the options.');

function optionReader(options: readonly (string | number)[]): (raw: unknown) => unknown {
  if (!Array.isArray(options)) refuse('The options', 'an array', options);
  const byInput = new Map<unknown, string | number>();
  for (const option of options) {
    if (typeof option !== 'string' && !Number.isFinite(option)) {
      refuse('An option', 'a string or a finite number', option);
    }
    if (!byInput.has(`${option}`)) byInput.set(`${option}`, option);
    byInput.set(option, option);
  }
  return (raw) =>
    byInput.get(raw) ??
    (typeof raw === 'string' ? byInput.get(trimPasted(raw)) : undefined) ??
    NOT_AN_OPTION;
}

const asText = (option: unknown): unknown => (typeof option === 'number' ? `${option}` : option);

/**
 * One of these strings or numbers, as from a select or radio buttons.
 *
 * @example
 * ```ts
 * import { field } from '@typefit/form';
 *
 * const plan = field.choice(['free', 'pro']); // gives 'free' | 'pro'
 * ```
 */
export function choice<const Option extends string | number, Given extends Checks<Option> = []>(
  options: readonly Option[],
  ...checks: CheckArguments<NoInfer<Option>, Given>
): Field<Chosen<Option> | '', Option, HasAsyncCheck<Given>> {
  return inputField('choice', optionReader(options), checks, '', (output) => asText(output ?? ''));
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
  options: readonly Option[],
  ...checks: CheckArguments<NoInfer<Option>[], Given>
): Field<Chosen<Option>[], Option[], HasAsyncCheck<Given>> {
  const readOption = optionReader(options);
  const read: Reader = (raw) => {
    // React-hook-form gives `false` for a lone checkbox that is not ticked.
    const given: unknown[] = Array.isArray(raw) ? raw : raw === false ? [] : [raw];
    if (given.length > MAX_LIST_ROWS) return LIST_TOO_LONG;
    const chosen = given.filter((item) => !isBlank(item)).map(readOption);
    return chosen.find(isProblem) ?? [...new Set(chosen)];
  };
  const { '~node': node } = inputField(
    'choices',
    read,
    checks.map(wordedForList),
    false,
    (output) => (Array.isArray(output) ? output.map(asText) : []),
  );
  return {
    '~node': { ...node, fromEntries: (entries) => sentRows(entries, node.fromEntries) },
  };
}
