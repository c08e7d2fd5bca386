import type { CheckArguments, Checks, HasAsyncCheck } from '../checks/types.js';
import { fieldNodesOf, groupNode } from './group-node.js';
import type {
  ConditionCheck,
  EitherAsync,
  Field,
  Fields,
  HasAsyncField,
  ValuesOf,
} from './types.js';
import { withChecks } from './with-checks.js';

/**
 * An object of fields. Its own checks wait until all of them are valid.
 *
 * @example
 * ```ts
 * import { field } from '@typefit/form';
 *
 * const stay = field.group({ from: field.date(), to: field.date() }, (v) => v.from <= v.to);
 * ```
 */
export function group<
  Members extends Fields,
  Given extends Checks<ValuesOf<Members, 'output'>> = [],
>(
  this: ConditionCheck<Members>,
  fields: Members,
  ...checks: CheckArguments<NoInfer<ValuesOf<Members, 'output'>>, Given>
): Field<
  ValuesOf<Members, 'input'>,
  ValuesOf<Members, 'output'>,
  EitherAsync<HasAsyncField<Members>, HasAsyncCheck<Given>>
> {
  return { '~node': withChecks(groupNode(fieldNodesOf(fields)), checks) };
}
