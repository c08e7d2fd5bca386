import type { FormNode } from '../../fields/form-node.js';
import type { GivenContext } from '../../issues/context.js';
import { createPass, type LiveForm, type Pass } from '../../issues/pass.js';
import { overlaps } from '../nesting/nested-names.js';
import { type DisabledFields, isDisabled } from './disabled.js';
import { createMemory, type Memory } from './memory.js';

/** What the resolver keeps for one form on screen. */
export interface Kept {
  readonly pass: Pass;
  form: FormNode;
  memory: Memory;
  disabled: DisabledFields;
  /** The fields that react-hook-form last asked about. */
  names: readonly string[];
}

function createKept(form: FormNode, context: GivenContext): Kept {
  const live: LiveForm = {
    recall: (judge, raw, pass) => kept.memory.recall(judge, raw, pass),
    // What a group remembers takes no account of disabled fields.
    lastRunOf: (template, pass) =>
      kept.disabled ? undefined : kept.memory.lastRunOf(template, pass),
    isDisabled: (path) => isDisabled(path, kept.disabled),
    retries: (path) => kept.names.some((name) => overlaps(name, path.join('.'))),
  };
  const pass = createPass(context, live);
  const kept: Kept = { pass, form, memory: createMemory(), disabled: undefined, names: [] };
  return kept;
}

// Keyed by react-hook-form's live values, which belong to one mounted form and outlast a resolver
// that is written inline.
const keptByValues = /* @__PURE__ */ new WeakMap<object, Kept>();

export function keptFor(values: object, form: FormNode, context: GivenContext): Kept {
  let kept = keptByValues.get(values);
  if (!kept) {
    kept = createKept(form, context);
    keptByValues.set(values, kept);
  }
  // What is remembered was read in one locale.
  if (kept.pass.context.locale !== context.locale) kept.memory = createMemory();
  kept.pass.context = context;
  kept.form = form;
  return kept;
}

export const forgetResults = (values: object): void => void keptByValues.delete(values);
