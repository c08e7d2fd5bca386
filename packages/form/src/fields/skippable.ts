import type { Pass } from '../issues/pass.js';
import { type FieldNode, type Siblings, SKIPPED } from './node.js';

/** The same field, skipped and left out of the output whenever `applies` says no. */
export function skippable(inner: FieldNode, applies: NonNullable<FieldNode['applies']>): FieldNode {
  return {
    ...inner,
    isRepeatable: false,
    run: (raw, pass, siblings) =>
      applies(pass, siblings) ? inner.run(raw, pass, siblings) : SKIPPED,
    applies: (pass, siblings) =>
      applies(pass, siblings) && inner.applies?.(pass, siblings) !== false,
  };
}

/** Whether a field that gave this output was skipped. `applies` runs siblings, so it comes last. */
export const wasSkipped = (
  node: FieldNode,
  output: unknown,
  pass: Pass,
  siblings?: Siblings,
): boolean => output === SKIPPED || (!!node.fillsSkips && node.applies?.(pass, siblings) === false);
