import { isPlainObject, refuse } from '@typefit/core';
import { answerFor } from '../checks/tasks.js';
import { MAX_CHARACTERS, TOO_LONG } from '../issues/limits.js';
import { report } from '../issues/pass.js';
import { INVALID, REQUIRED } from '../issues/problem.js';
import { isBlank } from '../reading/blank.js';
import { isFileList, isPlaceholderFile } from '../reading/files.js';
import { sentShape } from '../reading/sent-values.js';
import { type FormNode, formNodeOf } from './form-node.js';
import type { FieldNode } from './node.js';
import type { StandardIssue, StandardSchema } from './standard-schema.js';
import type { Field } from './types.js';

const isMissing = (raw: unknown): boolean => isBlank(raw) || isPlaceholderFile(raw);

function holdsNothing(raw: unknown): boolean {
  // A Set's iterator also meets what is added on the way, and each object only once.
  const parts = new Set([raw]);
  for (const part of parts) {
    if (Array.isArray(part) || isPlainObject(part)) {
      for (const member of Object.values(part)) parts.add(member);
    } else if (isFileList(part) ? part.length > 0 : !isMissing(part)) {
      return false;
    }
  }
  return true;
}

// `Array.from`, since a library's path may be a subclass of Array.
const keysOf = ({ path = [] }: StandardIssue): (string | number)[] =>
  Array.from(path, (segment) => {
    const key = typeof segment === 'object' ? segment.key : segment;
    return typeof key === 'number' ? key : String(key);
  });

function foreignNode(standard: StandardSchema['~standard']): FieldNode {
  const run: FieldNode['run'] = (raw, pass) => {
    if (isMissing(raw)) return report(pass, REQUIRED);
    if (typeof raw === 'string' && raw.length > MAX_CHARACTERS) return report(pass, TOO_LONG);
    // The path is part of the question, so that two equal rows do not share one output.
    const result = answerFor(standard, [pass.path, raw], pass, (copy) =>
      standard.validate((copy as unknown[])[1]),
    )?.answer;
    if (!result?.issues) return result?.value;

    if (result.issues.length === 0) report(pass, INVALID);
    for (const issue of result.issues) {
      report(pass, { ...INVALID, wording: issue.message }, keysOf(issue));
    }
    return undefined;
  };

  return {
    kind: 'schema',
    checks: [],
    isAsync: false,
    checksContents: true,
    run,
    isEmpty: holdsNothing,
    blank: () => '',
    toInput: (output) => output ?? '',
    fromSent: sentShape,
  };
}

/** A form runs in the same pass, so it keeps its codes and gets the context. */
const nestedFormNode = (form: FormNode): FieldNode => ({
  ...form,
  kind: 'schema',
  checksContents: true,
  run: (raw, pass) => (isBlank(raw) ? report(pass, REQUIRED) : form.run(raw, pass)),
  blank: () => '',
  toInput: (output, context) => (output ? form.toInput(output, context) : ''),
  fromSent: (sent, pass) => (sent === undefined ? sent : form.fromSent(sent, pass)),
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
  const isForm = '~form' in standardSchema;
  return { '~node': isForm ? nestedFormNode(formNodeOf(standardSchema)) : foreignNode(standard) };
}
