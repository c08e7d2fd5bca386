import { type FieldNode, fieldsIn } from '../../fields/node.js';
import { isPlainObject } from '../../issues/records.js';

/**
 * `toInput` gives `undefined` for optional boxes with no value. On a page they can only be unticked,
 * and would differ from that default before anyone had touched them.
 */
export function withBoxesUnticked<Input>(node: FieldNode, input: Input): Input;
export function withBoxesUnticked(node: FieldNode, input: unknown): unknown {
  const { kind, row } = node;
  if (input === undefined)
    return kind === 'checkbox' || kind === 'choices' || row ? node.blank() : input;
  if (row && Array.isArray(input)) return input.map((item) => withBoxesUnticked(row, item));
  const fields = fieldsIn(node, input);
  if (!fields || !isPlainObject(input)) return input;
  const members = Object.entries(input).map(([name, value]) => {
    const field = fields.get(name);
    return [name, field ? withBoxesUnticked(field, value) : value];
  });
  return Object.fromEntries(members);
}
