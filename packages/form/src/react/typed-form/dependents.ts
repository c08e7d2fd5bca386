import type { FieldNode, FieldNodes } from '../../fields/node.js';
import { childrenNamed } from '../../form/field-names.js';

/** `name`, and the siblings that a tag or `onlyIf` ties to it, directly or through each other. */
function tiedTo(name: string, { fields, variant }: FieldNode): Set<string> {
  if (variant?.tag === name) return new Set(fields?.keys());
  const branches: (FieldNodes | undefined)[] = variant ? [...variant.branches.values()] : [fields];
  const siblings = branches.flatMap((branch) => [...(branch ?? [])]);
  const tied = new Set([name]);
  for (const condition of tied) {
    for (const [sibling, { conditions }] of siblings) {
      if (conditions?.includes(condition)) tied.add(sibling);
    }
  }
  return tied;
}

export interface Dependents {
  /** The fields whose rule or condition reads this one. */
  readonly others: string[];
  /** The groups and lists around it that judge their contents. */
  readonly owners: string[];
}

export function dependentsOf(form: FieldNode, name: string): Dependents {
  const others = new Set<string>();
  const owners = new Set<string>();
  let nodes = [form];
  let prefix = '';
  for (const part of name.split('.')) {
    for (const node of nodes) {
      const tied = tiedTo(part, node);
      for (const sibling of tied) if (sibling !== part) others.add(prefix + sibling);
      for (const { names, blames } of node.rules ?? []) {
        if (names.some((one) => tied.has(one))) for (const one of blames) others.add(prefix + one);
      }
      if (node.checksContents) owners.add(prefix.slice(0, -1));
    }
    nodes = nodes.flatMap((node) => childrenNamed(node, part));
    prefix += `${part}.`;
  }
  others.delete(name);
  return { others: [...others], owners: [...owners] };
}
