import { refuse } from '@typefit/core';
import { nodeOf } from './node.js';
import type { AnyField } from './types.js';

/**
 * Names a field for people. Each issue that lands on it has this `label`.
 *
 * @example
 * ```ts
 * import { field, labelled } from '@typefit/form';
 *
 * const email = labelled(field.email(), 'Email');
 * ```
 */
export function labelled<Inner extends AnyField>(field: Inner, label: string): Inner;
export function labelled(field: AnyField, label: string): AnyField {
  const inner = nodeOf(field, "labelled's field");
  if (typeof label !== 'string') refuse('label', 'text', label);
  return { '~node': { ...inner, label } };
}
