import { refuse } from '@typefit/core';
import type { FieldNode } from '../fields/node.js';
import { isIndex } from '../reading/sent.js';

/** The fields that one more part of a name leads to: several, if branches share the name. */
export function childrenNamed(node: FieldNode, part: string): FieldNode[] {
  const { kind, fields, row, variant } = node;
  if (variant) return [...variant.branches.values()].flatMap((branch) => branch.get(part) ?? []);
  if (fields) return [fields.get(part) ?? []].flat();
  // What lies inside a foreign schema is unknown, so any name may.
  if (kind === 'schema') return [node];
  if (!isIndex(part)) return [];
  return kind === 'choices' ? [node] : [row ?? []].flat();
}

/** The fields that a name such as `'lines.0.sku'` stands for, one for each branch that has it. */
export function nodesAt(form: FieldNode, name: string): FieldNode[] {
  const whole = form.fields?.get(name);
  if (whole) return [whole];
  const follow = (nodes: FieldNode[], part: string): FieldNode[] =>
    nodes.flatMap((node) => childrenNamed(node, part));
  return name.split('.').reduce(follow, [form]);
}

export const nodeAt = (form: FieldNode, name: string): FieldNode | undefined =>
  nodesAt(form, name)[0];

export const fieldNamed = (form: FieldNode, name: string): FieldNode =>
  (typeof name === 'string' && nodeAt(form, name)) ||
  refuse("A field's name", 'one that the form has', name);
