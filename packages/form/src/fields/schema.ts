import { refuse } from '@typefit/core';
import { answerFor } from '../async/tasks.js';
import { isBlank } from '../engine/blank.js';
import { MAX_CHARACTERS, TOO_LONG } from '../engine/limits.js';
import type { FieldNode } from '../engine/node.js';
import { INVALID, REQUIRED } from '../engine/problem.js';
import { report } from '../engine/session.js';
import { type Entries, sentValue } from '../form/form-data.js';
import { formNodeOf } from '../form/form-node.js';
import type { StandardIssue, StandardSchema } from '../form/standard-schema.js';
import { isIndex, sentRows } from './sent-rows.js';
import type { Field } from './types.js';

/** A foreign schema does not tell its shape, so the names decide it. */
function sentShape(entries: Entries): unknown {
  if (!entries.children) return sentValue(entries);
  const children = [...entries.children];
  return children.every(([segment]) => isIndex(segment))
    ? sentRows(entries, sentShape)
    : Object.fromEntries(children.map(([name, child]) => [name, sentShape(child)]));
}

// `Array.from`, since a library's path may be a subclass of Array.
const keysOf = ({ path = [] }: StandardIssue): (string | number)[] =>
  Array.from(path, (segment) => {
    const key = typeof segment === 'object' ? segment.key : segment;
    return typeof key === 'number' ? key : String(key);
  });

/**
 * A value that any Standard Schema validates, such as one from zod, valibot or arktype. Since a
 * schema may be async, `validate` then gives a result or a promise.
 *
 * @example
 * ```ts
 * import { field, type StandardSchema } from '@typefit/form';
 *
 * declare const colour: StandardSchema<string>;
 * const accent = field.schema(colour);
 * ```
 */
export function schema<Input, Output>(
  standardSchema: StandardSchema<Input, Output>,
): Field<Input | '', Output, boolean> {
  const standard = standardSchema?.['~standard'];
  if (typeof standard?.validate !== 'function') {
    refuse("schema's argument", 'a Standard Schema', standardSchema);
  }
  const form = '~form' in standardSchema ? formNodeOf(standardSchema) : undefined;

  const run: FieldNode['run'] = (raw, slot, session) => {
    if (isBlank(raw)) return report(session, slot, REQUIRED);
    if (typeof raw === 'string' && raw.length > MAX_CHARACTERS) {
      return report(session, slot, TOO_LONG);
    }
    const result = answerFor(slot, raw, slot, session, (copy) =>
      form
        ? standard.validate(copy, { libraryOptions: { ...session.context } })
        : standard.validate(copy),
    )?.answer;
    if (!result?.issues) return result?.value;

    if (result.issues.length === 0) report(session, slot, INVALID);
    for (const issue of result.issues) {
      const place = { path: [...slot.path, ...keysOf(issue)] };
      report(session, place, { ...INVALID, wording: issue.message });
    }
    return undefined;
  };

  return {
    '~node': {
      kind: form ? 'form' : 'schema',
      isAsync: false,
      checksContents: true,
      run,
      toInput: (output, context) =>
        form && output ? form.toInput(output, context) : (output ?? ''),
      fromEntries: sentShape,
    },
  };
}
