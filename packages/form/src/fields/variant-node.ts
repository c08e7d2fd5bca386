import { refuse, TypefitError } from '@typefit/core';
import { report } from '../issues/pass.js';
import { getOwn, isRecord } from '../issues/records.js';
import { isBlank } from '../reading/blank.js';
import { sentValue } from '../reading/sent-values.js';
import { choice } from './choice.js';
import { fieldNodesOf, groupNode, mapFields, sentFor, sentGroup } from './group-node.js';
import { notValues, valuesFor } from './group-values.js';
import type { FieldNode, FieldNodes } from './node.js';
import { holdsSecret } from './secret.js';

function branchesOf(
  tag: string,
  tagNode: FieldNode,
  definitions: object,
): Map<unknown, FieldNodes> {
  const branches = new Map<unknown, FieldNodes>();
  for (const [name, definition] of Object.entries(definitions)) {
    const fields = fieldNodesOf(definition, `The branch "${name}"`);
    if (fields.has(tag)) {
      throw new TypefitError(
        'invalid-argument',
        `The branch "${name}" has a field named like the tag, "${tag}". Rename one of them.`,
      );
    }
    branches.set(name, new Map([[tag, tagNode], ...fields]));
  }
  return branches;
}

/** One field for each name. An input that is secret in one branch keeps its text in the others. */
function merged(branches: readonly FieldNodes[], chosen?: FieldNodes): FieldNodes {
  const fields = new Map<string, FieldNode>();
  for (const [name, node] of branches.flatMap((branch) => [...branch])) {
    const kept = fields.get(name) ?? chosen?.get(name) ?? node;
    fields.set(name, kept !== node && holdsSecret(node) ? { ...kept, isSecret: true } : kept);
  }
  return fields;
}

export function variantNode(tag: string, definitions: object): FieldNode {
  if (typeof tag !== 'string' || !tag) refuse("variant's tag", "a field's name", tag);
  if (!isRecord(definitions) || Object.keys(definitions).length === 0) {
    refuse("variant's branches", 'an object of one or more sets of fields', definitions);
  }
  const tagNode = choice(Object.keys(definitions))['~node'];
  const branches = branchesOf(tag, tagNode, definitions);
  const all = [...branches.values()];
  const fields = merged(all);
  const byTag = new Map(
    Array.from(branches, ([name, own]) => [name, { group: groupNode(own), all: merged(all, own) }]),
  );

  const branchFor = (raw: unknown) => byTag.get(tagNode.read?.(raw, undefined));
  const tagIn = (values: unknown): unknown => getOwn(Object(values), tag);
  const fieldsFor = (values: unknown): FieldNodes => branchFor(tagIn(values))?.all ?? fields;

  const run: FieldNode['run'] = (raw, pass) => {
    const values = valuesFor(fields, raw);
    if (!values) return report(pass, notValues(raw));
    const branch = branchFor(tagIn(values));
    if (branch) return branch.group.run(values, pass);
    // The tag's issue is left to the variant, whose label and words it takes.
    pass.path.push(tag);
    tagNode.run(tagIn(values), pass);
    pass.path.pop();
    return undefined;
  };

  return {
    kind: 'variant',
    fields,
    variant: { tag, branches, fieldsFor },
    checks: [],
    isAsync: [...byTag.values()].some(({ group }) => group.isAsync),
    run,
    // With no branch chosen, every other field is skipped.
    isEmpty: (raw) => !!valuesFor(fields, raw) && isBlank(tagIn(raw)),
    blank: () => mapFields(fields, (node) => node.blank()),
    toInput: (output, context) => ({
      ...mapFields(fields, (node) => node.blank()),
      ...Object(branchFor(tagIn(output))?.group.toInput(output, context)),
    }),
    fromSent: (sent, pass) =>
      sentGroup(branchFor(sentValue(sentFor(tag, sent)))?.all ?? fields, sent, pass),
  };
}
