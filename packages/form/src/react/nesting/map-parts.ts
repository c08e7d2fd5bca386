import { isPlainObject } from '@typefit/core';
import { type FieldNode, fieldsIn } from '../../fields/node.js';

/**
 * A copy of a list's or a group's input, with each row or field mapped and unknown names kept.
 * Any other input has no parts, and gives `undefined`.
 */
export function mapParts(
  node: FieldNode,
  input: unknown,
  valueFor: (part: FieldNode, value: unknown) => unknown,
): object | undefined {
  const { row } = node;
  if (row && Array.isArray(input)) return input.map((item) => valueFor(row, item));
  const fields = fieldsIn(node, input);
  if (!fields || !isPlainObject(input)) return undefined;
  const members = Object.entries(input).map(([name, value]) => {
    const field = fields.get(name);
    return [name, field ? valueFor(field, value) : value];
  });
  return Object.fromEntries(members);
}
