import { createSnapshotter } from '../checks/snapshot.js';
import type { GivenContext } from '../issues/context.js';
import { createPass, NO_TASKS } from '../issues/pass.js';
import { type FieldNode, nodeOf } from './node.js';
import { wasSkipped } from './skippable.js';
import type { AnyField, Field } from './types.js';

type Defined<Value> = Exclude<Value, undefined>;

/** The output, joined by as much of the fallback's type as is new to it. */
export type OrElse<Output, Value> = Defined<Output> | NewTo<Defined<Output>, Value>;

// A literal such as `[]` is readonly, though each result gets a copy of its own.
type Copied<Value> = Value extends readonly unknown[] | Record<string, unknown>
  ? { -readonly [Key in keyof Value]: Copied<Value[Key]> }
  : Value;

type NewTo<Output, Value> = Value extends Output ? never : Exclude<Copied<Value>, Output>;

/**
 * Gives `value` for a field that is blank or skipped. An unticked box is `false`, and not blank.
 *
 * @example
 * ```ts
 * import { field, orElse } from '@typefit/form';
 *
 * const quantity = orElse(field.number(), 1); // gives number
 * const note = orElse(field.text(), null); // gives string | null
 * ```
 */
export function orElse<
  Input,
  Output,
  Async extends boolean,
  Conditions,
  const Value,
  Kind = string,
>(
  field: Field<Input, Output, Async, Conditions, Kind>,
  value: Value,
): Field<Input | undefined, OrElse<Output, Value>, Async, Conditions, Kind>;
export function orElse(field: AnyField, value: unknown): AnyField {
  const inner = nodeOf(field, "orElse's field");
  const snapshot = createSnapshotter();
  const { copy: kept, key } = snapshot(value);
  const fallback = (): unknown => (typeof kept === 'object' ? snapshot(kept).copy : kept);
  const isFallback = (output: unknown): boolean => snapshot(output).key === key;
  const isBox = inner.kind === 'checkbox';

  const run: FieldNode['run'] = (raw, pass, siblings) => {
    if (!isBox && inner.isEmpty(raw, pass)) return fallback();
    const before = pass.findings.length;
    const output = inner.run(raw, pass, siblings);
    const isMissing =
      wasSkipped(inner, output, pass, siblings) ||
      (output === undefined && pass.findings.length === before);
    return isMissing ? fallback() : output;
  };

  /** The fallback is shown if typing it would give it. Otherwise only a blank input does. */
  function inputForFallback(context: GivenContext): unknown {
    try {
      const input = inner.toInput(kept, context);
      const pass = { ...createPass(context), tasks: NO_TASKS };
      const output = inner.run(input, pass);
      if (pass.findings.length === 0 && isFallback(output)) return input;
    } catch {
      // The fallback is of a type that the field knows nothing of.
    }
    return isBox ? inner.toInput(undefined, context) : inner.blank();
  }

  const toInput: FieldNode['toInput'] = (output, context) =>
    isFallback(output) ? inputForFallback(context) : inner.toInput(output, context);

  const checksContents = !!inner.fields || !!inner.checksContents;
  return {
    '~node': {
      ...inner,
      mayBeBlank: inner.mayBeBlank || !isBox,
      fillsSkips: true,
      checksContents,
      run,
      toInput,
    },
  };
}
