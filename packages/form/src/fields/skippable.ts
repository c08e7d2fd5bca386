import type { FieldNode, Siblings } from '../engine/node.js';
import type { Session, Slot } from '../engine/session.js';

/** The same field, skipped and left out of the output whenever `applies` says no. */
export function skippable(
  inner: FieldNode,
  applies: (slot: Slot, session: Session, siblings?: Siblings) => boolean,
): FieldNode {
  return {
    ...inner,
    run(raw, slot, session, siblings) {
      slot.isDropped = !applies(slot, session, siblings);
      return slot.isDropped ? undefined : inner.run(raw, slot, session, siblings);
    },
  };
}
