import { refuse } from '@typefit/core';
import type { GroupNode } from './group-node.js';
import type { RuleScope } from './node.js';

export interface FormNode extends GroupNode {
  readonly rules: readonly RuleScope[];
}

export function formNodeOf(form: unknown): FormNode {
  return (
    (form as { '~form'?: FormNode } | undefined)?.['~form'] ??
    refuse('form', 'a form from defineForm', form)
  );
}
