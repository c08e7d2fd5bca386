import { type FieldNode, fieldsIn } from '../fields/node.js';
import type { GivenContext } from '../issues/context.js';
import { createPass, NO_TASKS } from '../issues/pass.js';
import { getOwn } from '../issues/records.js';
import { childrenNamed, fieldNamed } from './field-names.js';

/** A field among the values that a form holds now. */
export interface FieldPlace {
  /** Of a name that branches share, the chosen branch's. */
  readonly node: FieldNode;
  readonly value: unknown;
  /** Whether it, or anything around it, is a password or a secret. */
  readonly isSecret: boolean;
  /** Whether other values decide if it is asked for. */
  readonly isConditional: boolean;
  /** Whether a condition, a permission, another branch or a blank optional group leaves it out. */
  isSkipped(context: GivenContext): boolean;
}

interface Step {
  readonly parent: FieldNode;
  readonly values: object;
  readonly name: string;
  readonly node: FieldNode;
}

function stepsTo(form: FieldNode, name: string, formValues: unknown): Step[] {
  const steps: Step[] = [];
  for (const part of form.fields?.has(name) ? [name] : name.split('.')) {
    const last = steps.at(-1);
    const parent = last?.node ?? form;
    const values = Object(last ? getOwn(last.values, last.name) : formValues);
    const node = fieldsIn(parent, values)?.get(part) ?? childrenNamed(parent, part)[0];
    // Past here, the name belongs to a branch that is not chosen.
    if (!node) break;
    steps.push({ parent, values, name: part, node });
  }
  return steps;
}

function isLeftOut({ parent, values, name, node }: Step, context: GivenContext): boolean {
  const pass = { ...createPass(context), path: [name], tasks: NO_TASKS };
  if (parent.mayBeBlank && parent.fields && parent.isEmpty(values, pass)) return true;
  const { variant } = parent;
  if (variant && name === variant.tag) return false;
  const fields = variant ? variant.branches.get(getOwn(values, variant.tag)) : parent.fields;
  if (variant && !fields?.has(name)) return true;
  return node.applies?.(pass, fields && { fields, values }) === false;
}

export function placeIn(form: FieldNode, name: string, values: unknown): FieldPlace {
  const steps = stepsTo(form, name, values);
  const last = steps.at(-1);
  const isReached = form.fields?.has(name) || steps.length === name.split('.').length;
  return {
    node: isReached && last ? last.node : fieldNamed(form, name),
    value: last && getOwn(last.values, last.name),
    isSecret: steps.some(({ node }) => node.isSecret),
    isConditional: steps.some(
      ({ parent, name, node }) =>
        node.applies ||
        (parent.fields && parent.mayBeBlank) ||
        (parent.variant && name !== parent.variant.tag),
    ),
    isSkipped: (context) => !isReached || steps.some((step) => isLeftOut(step, context)),
  };
}
