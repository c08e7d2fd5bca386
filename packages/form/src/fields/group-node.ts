import { refuse } from '@typefit/core';
import { isBlank } from '../engine/blank.js';
import { type FieldNode, type FieldNodes, nodeOf } from '../engine/node.js';
import { INVALID } from '../engine/problem.js';
import { getOwn, isRecord, setOwn } from '../engine/records.js';
import { createSlot, report, type Slot } from '../engine/session.js';
import { branchAt } from '../form/form-data.js';

export interface GroupNode extends FieldNode {
  readonly fields: FieldNodes;
}

/** Named fields, with no checks of their own: the inside of a group and of a form. */
export function groupNode(definition: object): GroupNode {
  if (!isRecord(definition)) refuse('fields', 'an object', definition);
  const members = Object.entries(definition).map(
    ([name, field]) => [name, nodeOf(field, `"${name}"`)] as const,
  );
  const fields = new Map(members);
  for (const [name, node] of members) node.assertFits?.(fields, [name]);

  const eachField = (
    valueFor: (node: FieldNode, name: string) => unknown,
  ): Record<string, unknown> =>
    Object.fromEntries(members.map(([name, node]) => [name, valueFor(node, name)]));

  // Copying this is faster than growing an object, and makes `__proto__` an ordinary property.
  const template = eachField(() => undefined);

  const run: FieldNode['run'] = (raw, slot, session) => {
    const values = isRecord(raw) ? raw : isBlank(raw) && {};
    if (!values) return report(session, slot, INVALID);
    const siblings = { fields, values };
    const { findings } = session;
    // Kept between passes, so that a keystroke writes only the property that it changed.
    slot.value ??= { ...template };
    const output = slot.value as Record<string, unknown>;
    for (let index = 0; index < members.length; index++) {
      // Indexes, since iterators cost much of what an unchanged field does.
      const { 0: name, 1: node } = members[index] as readonly [string, FieldNode];
      slot.children[index] ??= createSlot([...slot.path, name], !!node.row);
      const child = slot.children[index] as Slot;
      const before = findings.length;
      // Only a value that is new here needs the slower test that it is not inherited.
      const given = values[name] === child.raw ? child.raw : getOwn(values, name);
      const value = node.run(given, child, session, siblings);
      child.isValid = findings.length === before;
      if (value !== child.output) {
        child.output = value;
        setOwn(output, name, value);
      }
      if (child.isDropped) delete output[name];
    }
    return findings.length ? output : { ...output };
  };

  return {
    kind: 'group',
    fields,
    isAsync: members.some(([, node]) => node.isAsync),
    run,
    toInput: (output, context) =>
      eachField((node, name) => node.toInput(getOwn(Object(output), name), context)),
    fromEntries: (entries) => eachField((node, name) => node.fromEntries(branchAt(name, entries))),
  };
}
