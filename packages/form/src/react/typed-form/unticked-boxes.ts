import { type FieldNode, mayAnswerWithNothing } from '../../fields/node.js';
import { mapParts } from '../nesting/map-parts.js';

/**
 * `toInput` gives `undefined` for optional boxes with no value. On a page they can only be unticked,
 * and would differ from that default before anyone had touched them.
 */
export function withBoxesUnticked<Input>(node: FieldNode, input: Input): Input;
export function withBoxesUnticked(node: FieldNode, input: unknown): unknown {
  if (input === undefined) return mayAnswerWithNothing(node) ? node.blank() : input;
  return mapParts(node, input, withBoxesUnticked) ?? input;
}
