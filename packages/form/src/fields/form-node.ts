import { refuse } from '@typefit/core';
import type { GroupNode } from './group-node.js';
import type { FieldNode, RuleScope } from './node.js';

export interface FormNode extends GroupNode {
  readonly rules: readonly RuleScope[];
  /** Its fields that have others inside, by name. */
  readonly containers: readonly (readonly [string, FieldNode])[];
}

export function formNodeOf(form: unknown): FormNode {
  return (
    (form as { '~form'?: FormNode } | undefined)?.['~form'] ??
    refuse('form', 'a form from defineForm', form)
  );
}
