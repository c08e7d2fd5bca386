import { refuse } from '@typefit/core';
import { isAllowed } from '../issues/permissions.js';
import { nodeOf } from './node.js';
import { skippable } from './skippable.js';
import type { Field } from './types.js';

/**
 * Required if the context's permissions allow `key`; otherwise skipped and dropped.
 *
 * @example
 * ```ts
 * import { field } from '@typefit/form';
 *
 * const discount = field.guarded('order:discount', field.number());
 * ```
 */
export function guarded<Input, Output, Async extends boolean, Conditions, Kind = string>(
  key: string,
  field: Field<Input, Output, Async, Conditions, Kind>,
): Field<Input | undefined, Output | undefined, Async, Conditions, Kind> {
  if (typeof key !== 'string') refuse("guarded's key", 'a string', key);
  const inner = nodeOf(field, "guarded's field");
  const node = skippable(inner, ({ context }) => isAllowed(key, context));
  return { '~node': { ...node, guards: [key, ...(inner.guards ?? [])] } };
}
