import { type FieldNode, nodeOf } from './node.js';
import type { AnyField } from './types.js';

/** Whether a field, or any inside it, is a password or a secret. */
export const holdsSecret = ({ isSecret, fields, row }: FieldNode): boolean =>
  !!isSecret || (row ? holdsSecret(row) : [...(fields?.values() ?? [])].some(holdsSecret));

/**
 * Treats a field like a password: no draft keeps it, and no server action sends it back.
 *
 * @example
 * ```ts
 * import { check, field, secret } from '@typefit/form';
 *
 * const securityCode = secret(field.text(check.isNumeric));
 * ```
 */
export function secret<Inner extends AnyField>(field: Inner): Inner;
export function secret(field: AnyField): AnyField {
  return { '~node': { ...nodeOf(field, "secret's argument"), isSecret: true } };
}
