import { nodeOf } from './node.js';
import type { Field } from './types.js';

/**
 * Widens a field's input type to what controlled widgets hold: `null`, and for a date a `Date`.
 * Every field reads those already, so nothing changes at run time.
 *
 * @example
 * ```ts
 * import { controlled, field } from '@typefit/form';
 *
 * const due = controlled(field.date()); // takes string | Date | null
 * ```
 */
export function controlled<Input, Output, Async extends boolean, Conditions, Kind = string>(
  field: Field<Input, Output, Async, Conditions, Kind>,
): Field<Input | null | (Kind extends 'date' ? Date : never), Output, Async, Conditions, Kind> {
  return { '~node': nodeOf(field, "controlled's argument") };
}
