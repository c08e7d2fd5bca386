import { refuse } from '@typefit/core';
import type { FormContext } from '../form/context.js';
import type { Entries } from '../form/form-data.js';
import type { Session, Slot } from './session.js';

export type FieldNodes = ReadonlyMap<string, FieldNode>;

/** The group that a field stands in. */
export interface Siblings {
  readonly fields: FieldNodes;
  readonly values: object;
}

/** Turns a value that is not blank into a field's output, or into a `Problem`. */
export type Reader = (raw: unknown, context: FormContext) => unknown;

export type InputKind =
  'text' | 'password' | 'number' | 'date' | 'checkbox' | 'choice' | 'choices' | 'file';

/**
 * A field at run time. It is plain data and closures, so one copy of this package can run
 * another's. A wrapper such as `optional` spreads the node inside it, and so keeps its kind.
 */
export interface FieldNode {
  readonly kind: InputKind | 'group' | 'list' | 'schema' | 'form';
  readonly isAsync: boolean;
  /** Reports to the session what is wrong, and returns as much of the output as there is. */
  run(raw: unknown, slot: Slot, session: Session, siblings?: Siblings): unknown;
  /** The input for an output; for `undefined`, the blank input. */
  toInput(output: unknown, context: FormContext): unknown;
  /** The input that these FormData entries stand for. */
  fromEntries(entries: Entries): unknown;

  /** Of a single input. */
  readonly read?: Reader;
  /** Of a group. */
  readonly fields?: FieldNodes;
  /** Of a list. */
  readonly row?: FieldNode;
  /** Whether typing in one field inside it can change its own error, or another field's. */
  readonly checksContents?: boolean;
  /** The siblings that decide whether it is skipped. */
  readonly conditions?: readonly string[];
  /** The permissions that decide whether it is skipped. */
  readonly guards?: readonly string[];
  /** Refuses a condition that these siblings cannot meet. `trail` is the names that lead here. */
  assertFits?(siblings: FieldNodes, trail: readonly string[]): void;
}

export function nodeOf(field: unknown, subject: string): FieldNode {
  return (
    (field as { '~node'?: FieldNode } | undefined)?.['~node'] ??
    refuse(subject, 'a field, like field.text()', field)
  );
}
