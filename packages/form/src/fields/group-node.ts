import { refuse } from '@typefit/core';
import { type Pass, report } from '../issues/pass.js';
import { getOwn, isRecord, setOwn } from '../issues/records.js';
import { isBlank } from '../reading/blank.js';
import { childrenOf, isIndex, partsOf, type Sent, valuesOf } from '../reading/sent.js';
import { readAt } from '../reading/sent-values.js';
import { blame } from './blame.js';
import { notValues, valuesFor } from './group-values.js';
import { type FieldNode, type FieldNodes, nodeOf, SKIPPED } from './node.js';

export interface GroupNode extends FieldNode {
  readonly fields: FieldNodes;
}

export function fieldNodesOf(definition: unknown, subject = 'fields'): FieldNodes {
  if (!isRecord(definition)) refuse(subject, 'an object', definition);
  return new Map(
    Object.entries(definition).map(([name, field]) => [name, nodeOf(field, `"${name}"`)]),
  );
}

export const mapFields = (
  fields: FieldNodes,
  valueFor: (node: FieldNode, name: string) => unknown,
): Record<string, unknown> =>
  Object.fromEntries(Array.from(fields, ([name, node]) => [name, valueFor(node, name)]));

/** What was sent for a field, whose name may have dots of its own. */
export const sentFor = (name: string, group: Sent): Sent =>
  childrenOf(group).get(name) ??
  partsOf(name).reduce((parent, part) => childrenOf(parent).get(part), group);

/** The inputs that were sent for these fields. Unknown names are dropped. */
export function sentFields(fields: FieldNodes, sent: Sent, pass: Pass): object {
  const input = {};
  for (const [name, node] of fields) {
    setOwn(input, name, readAt(name, node.fromSent, sentFor(name, sent), pass));
  }
  return input;
}

/** Text or rows that were sent in a group's place are passed on, for the group to refuse. */
export function sentGroup(fields: FieldNodes, sent: Sent, pass: Pass): unknown {
  for (const value of valuesOf(sent)) if (!isBlank(value)) return value;
  for (const part of childrenOf(sent).keys()) {
    if (!fields.has(part) && (part === '' || isIndex(part))) return [];
  }
  return sentFields(fields, sent, pass);
}

/** Named fields, with no checks of their own: the inside of a group, a branch and a form. */
export function groupNode(fields: FieldNodes): GroupNode {
  // Nodes differ in shape, so their `run` is looked up once.
  const members = Array.from(fields, ([name, node], index) => ({
    name,
    node,
    index,
    run: node.run,
  }));
  for (const { name, node } of members) node.assertFits?.(fields, [name]);

  // Copying this is faster than growing an object, and makes `__proto__` an ordinary property.
  const template = mapFields(fields, () => undefined);

  const run: FieldNode['run'] = (raw, pass) => {
    const values = valuesFor(fields, raw);
    if (!values) return report(pass, notValues(raw));
    const siblings = { fields, values };
    const { findings, path } = pass;
    const lastRun = pass.live?.lastRunOf(template, pass);
    const output = lastRun?.output ?? { ...template };
    const atStart = findings.length;
    const depth = path.push('') - 1;
    for (const { name, node, index, run } of members) {
      if (lastRun?.replay(index, values[name], pass)) continue;
      path[depth] = name;
      const before = findings.length;
      const input = getOwn(values, name);
      const value = run(input, pass, siblings);
      const hasFailed = findings.length > before;
      if (hasFailed) blame(node, pass, before);
      if (value === SKIPPED) delete output[name];
      else setOwn(output, name, hasFailed ? undefined : value);
      if (lastRun && node.isRepeatable) lastRun.keep(index, input, value, findings.slice(before));
    }
    path.pop();
    // A remembered output is written to again, so one that may reach the user is copied.
    return lastRun && findings.length === atStart ? { ...output } : output;
  };

  const isEmpty: FieldNode['isEmpty'] = (raw, pass) => {
    const values = valuesFor(fields, raw);
    if (!values) return false;
    return members.every(({ name, node }) => {
      pass.path.push(name);
      const holdsNothing =
        node.isEmpty(getOwn(values, name), pass) ||
        node.applies?.(pass, { fields, values }) === false;
      pass.path.pop();
      return holdsNothing;
    });
  };

  return {
    kind: 'group',
    fields,
    checks: [],
    isAsync: members.some(({ node }) => node.isAsync),
    run,
    isEmpty,
    blank: () => mapFields(fields, (node) => node.blank()),
    toInput: (output, context) =>
      mapFields(fields, (node, name) =>
        output == null ? node.blank() : node.toInput(getOwn(Object(output), name), context),
      ),
    fromSent: (sent, pass) => sentGroup(fields, sent, pass),
  };
}
