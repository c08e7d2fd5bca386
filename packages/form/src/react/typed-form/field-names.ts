import type { FieldError } from 'react-hook-form';
import type { FormNode } from '../../fields/form-node.js';
import type { FieldNode } from '../../fields/node.js';
import { childrenNamed } from '../../form/field-names.js';

/** `setError` may leave out the type or the message. A field of either name holds an object. */
export function isFieldError(branch: unknown): branch is FieldError {
  const { type, message } = Object(branch);
  return typeof type === 'string' || typeof message === 'string';
}

/** The names that hold an error, with a `root` error under its owner's name. */
export function errorNames(errors: unknown, name = ''): string[] {
  if (isFieldError(errors)) return [name];
  // An error's `ref` is a DOM node, which leads to the whole page.
  if (typeof errors !== 'object' || !errors || typeof Object(errors).nodeType === 'number')
    return [];
  return Object.entries(errors).flatMap(([key, branch]) => {
    if (!name) return errorNames(branch, key);
    return errorNames(branch, key === 'root' ? name : `${name}.${key}`);
  });
}

/** `name`, and the siblings that `onlyIf` ties to it, directly or through each other. */
function tiedTo(name: string, group: FieldNode): Set<string> {
  const tied = new Set([name]);
  for (const condition of tied) {
    for (const [sibling, { conditions }] of group.fields ?? []) {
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

export function dependentsOf(form: FormNode, name: string): Dependents {
  const others = new Set<string>();
  const owners: string[] = [];
  let node: FieldNode | undefined = form;
  let prefix = '';
  for (const segment of name.split('.')) {
    if (!node) break;
    const tied = tiedTo(segment, node);
    for (const sibling of tied) if (sibling !== segment) others.add(prefix + sibling);
    if (node === form) {
      for (const { names, blames } of form.rules)
        if (names.some((one) => tied.has(one))) for (const blamed of blames) others.add(blamed);
    } else if (node.checksContents) {
      owners.push(prefix.slice(0, -1));
    }
    node = childrenNamed(node, segment)[0];
    prefix += `${segment}.`;
  }
  others.delete(name);
  return { others: [...others], owners };
}
