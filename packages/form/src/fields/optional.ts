import { isBlank } from '../engine/blank.js';
import { type FieldNode, nodeOf } from '../engine/node.js';
import { REQUIRED } from '../engine/problem.js';
import { getOwn, isRecord } from '../engine/records.js';
import type { Slot } from '../engine/session.js';
import type { Field } from './types.js';

/** Whether a field that has just run is as the blank form has it, but for what was skipped. */
function holdsNothing({ kind, fields }: FieldNode, raw: unknown, slot?: Slot): boolean {
  if (isBlank(raw) || slot?.isDropped) return true;
  if (fields) {
    const isEmpty = ([name, node]: [string, FieldNode], index: number): boolean =>
      holdsNothing(node, getOwn(Object(raw), name), slot?.children[index]);
    return isRecord(raw) && [...fields].every(isEmpty);
  }
  if (kind === 'list') return Array.isArray(raw) && raw.length === 0;
  const { value, problems } = slot ?? {};
  if (value === undefined) return problems?.[0]?.code === REQUIRED.code;
  return Array.isArray(value) ? value.length === 0 : value === false;
}

/**
 * Lets a field be blank, which gives `undefined`. A group is blank when all its fields are.
 *
 * @example
 * ```ts
 * import { field, optional } from '@typefit/form';
 *
 * const age = optional(field.number()); // gives number | undefined
 * ```
 */
export function optional<Input, Output, Async extends boolean, Conditions>(
  field: Field<Input, Output, Async, Conditions>,
): Field<Input | undefined, Output | undefined, Async, Conditions> {
  const inner = nodeOf(field, "optional's argument");
  const maySkip = Boolean(inner.conditions ?? inner.guards);

  const run: FieldNode['run'] = (raw, slot, session, siblings) => {
    const isAbsent = isBlank(raw);
    if (isAbsent && !maySkip) return undefined;
    const { findings } = session;
    const before = findings.length;
    const output = inner.run(raw, slot, session, siblings);
    if (!holdsNothing(inner, raw, slot)) return output;

    // Nothing was entered. An unticked box or an empty list still counts if its checks allow it.
    const counts = !isAbsent && findings.length === before && inner.kind !== 'group';
    findings.length = before;
    return counts ? output : undefined;
  };

  // Emptying one field of an optional group can make the others' errors go.
  const checksContents = inner.kind === 'group' || inner.checksContents === true;
  return { '~node': { ...inner, checksContents, run } };
}
