import { refuse } from '@typefit/core';
import type { AnyCheck } from '../checks/annotation.js';
import type { GivenContext, Locale } from '../issues/context.js';
import type { BlamedField, Pass } from '../issues/pass.js';
import type { SentReader } from '../reading/sent-values.js';

export type FieldNodes = ReadonlyMap<string, FieldNode>;

/** The group that a field stands in. */
export interface Siblings {
  readonly fields: FieldNodes;
  readonly values: object;
}

/** Turns a value into a field's output, or into a `Problem`. */
export type Reader = (raw: unknown, locale: Locale, isOnTheirDevice?: boolean) => unknown;

/** The name of the function in `field` that made a field. */
export type FieldKind =
  | 'text'
  | 'password'
  | 'email'
  | 'url'
  | 'number'
  | 'money'
  | 'percent'
  | 'date'
  | 'time'
  | 'dateTime'
  | 'checkbox'
  | 'choice'
  | 'choices'
  | 'file'
  | 'group'
  | 'list'
  | 'variant'
  | 'schema';

/** What `run` gives for a field that is left out of the output. */
export const SKIPPED: unique symbol = /* @__PURE__ */ Symbol.for('typefit.skipped');

/**
 * A field at run time. It is plain data and closures, so one copy of this package can run
 * another's. A wrapper such as `optional` spreads the node inside it, and so keeps its kind.
 */
export interface FieldNode extends BlamedField {
  readonly kind: FieldKind;
  readonly isAsync: boolean;
  readonly checks: readonly AnyCheck[];
  /** Reports to the pass what is wrong, and returns as much of the output as there is. */
  run(raw: unknown, pass: Pass, siblings?: Siblings): unknown;
  /** Whether nothing was filled in. */
  isEmpty(raw: unknown, pass: Pass): boolean;
  /** The input that it starts with. */
  blank(): unknown;
  /** The input for an output, which may be a saved `null`. */
  toInput(output: unknown, context: GivenContext): unknown;
  readonly fromSent: SentReader;

  // Of a single input. Wrappers leave both as they are.
  readonly read?: Reader;
  /** The input for what `read` gave. */
  write?(value: unknown, locale: Locale): unknown;
  readonly options?: readonly unknown[];

  /** Of a group, of a form in `field.schema`, or of all a variant's branches. */
  readonly fields?: FieldNodes;
  /** Of a list. */
  readonly row?: FieldNode;
  readonly variant?: VariantParts;
  /** Of a form, also in `field.schema`. */
  readonly rules?: readonly RuleScope[];
  /** Whether typing in one field inside it can change its own error, or another field's. */
  readonly checksContents?: boolean;

  /** Whether its input alone decides its result, so that a form on screen need not run it again. */
  readonly isRepeatable?: boolean;
  readonly mayBeBlank?: boolean;
  readonly isSecret?: boolean;
  /** Of a field that may be skipped: whether it is not. Its own name ends the pass's path. */
  applies?(pass: Pass, siblings?: Siblings): boolean;
  /** Whether a wrapper gives it a value when it is skipped, so that only `applies` tells. */
  readonly fillsSkips?: boolean;
  /** The siblings that decide whether it is skipped. */
  readonly conditions?: readonly string[];
  /** The permissions that decide whether it is skipped. */
  readonly guards?: readonly string[];
  /** Refuses a condition that these siblings cannot meet. `trail` is the names that lead here. */
  assertFits?(siblings: FieldNodes, trail: readonly string[]): void;
}

export interface VariantParts {
  readonly tag: string;
  /** Each one's own fields, and the tag. */
  readonly branches: ReadonlyMap<unknown, FieldNodes>;
  /** Every branch's fields, with a shared name as the branch chosen in `values` has it. */
  fieldsFor(values: unknown): FieldNodes;
}

/** The fields that a rule reads, and those that it may blame. */
export interface RuleScope {
  readonly names: readonly string[];
  readonly blames: readonly string[];
}

export function nodeOf(field: unknown, subject: string): FieldNode {
  return (
    (field as { '~node'?: FieldNode } | undefined)?.['~node'] ??
    refuse(subject, 'a field, like field.text()', field)
  );
}

/** The named fields of a group, a variant or a form that holds these values. */
export const fieldsIn = (node: FieldNode, values: unknown): FieldNodes | undefined =>
  node.variant?.fieldsFor(values) ?? node.fields;

/** An unticked box or an empty list is an answer, where other fields would be blank. */
export const mayAnswerWithNothing = ({ kind }: FieldNode): boolean =>
  kind === 'checkbox' || kind === 'choices' || kind === 'list';
