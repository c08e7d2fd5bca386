import { isBlank } from '../reading/blank.js';
import { type FieldNode, mayAnswerWithNothing, nodeOf } from './node.js';
import { wasSkipped } from './skippable.js';
import type { Field } from './types.js';

/**
 * Lets a field be blank, which gives `undefined`. A group is blank when all its fields are.
 *
 * @example
 * ```ts
 * import { field, optional } from '@typefit/form';
 *
 * const age = optional(field.number()); // gives number | undefined
 * ```
 */
export function optional<Input, Output, Async extends boolean, Conditions, Kind = string>(
  field: Field<Input, Output, Async, Conditions, Kind>,
): Field<Input | undefined, Output | undefined, Async, Conditions, Kind> {
  const inner = nodeOf(field, "optional's argument");
  const { applies, isEmpty } = inner;

  const run: FieldNode['run'] = (raw, pass, siblings) => {
    if (!isEmpty(raw, pass)) return inner.run(raw, pass, siblings);
    // An answer of nothing still counts, if its checks allow it.
    const isAnswer = mayAnswerWithNothing(inner) && !isBlank(raw);
    if (!isAnswer && !applies) return undefined;

    const before = pass.findings.length;
    const output = inner.run(raw, pass, siblings);
    const stands =
      wasSkipped(inner, output, pass, siblings) || (isAnswer && pass.findings.length === before);
    pass.findings.length = before;
    return stands ? output : undefined;
  };

  const toInput: FieldNode['toInput'] = (output, context) => {
    if (output !== undefined) return inner.toInput(output, context);
    return mayAnswerWithNothing(inner) ? undefined : inner.blank();
  };

  // Emptying one field of an optional group can make the others' errors go.
  const checksContents = !!inner.fields || !!inner.checksContents;
  return { '~node': { ...inner, mayBeBlank: true, checksContents, run, toInput } };
}
