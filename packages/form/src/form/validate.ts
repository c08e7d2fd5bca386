import type { FormNode } from '../fields/form-node.js';
import { assertContext, type GivenContext } from '../issues/context.js';
import { createPass, type Pass } from '../issues/pass.js';
import { issueOf } from '../issues/wording.js';
import { inputOf, walk } from './evaluate.js';
import type { Validation } from './types.js';

const NO_CONTEXT: GivenContext = {};

const resultOf = (value: unknown, { findings, context }: Pass): Validation<unknown> =>
  findings.length === 0
    ? { ok: true, value }
    : { ok: false, issues: findings.map((finding) => issueOf(finding, context)) };

/** Validates until no task is pending. It keeps nothing for a later call. */
export function validate(
  form: FormNode,
  values: unknown,
  context: GivenContext | undefined,
): Validation<unknown> | Promise<Validation<unknown>> {
  if (context !== undefined) assertContext(context);
  const pass = createPass(context ?? NO_CONTEXT);
  const input = inputOf(form, values, pass);
  let output = pass.findings.length === 0 ? walk(form, input, pass) : undefined;

  const repeat = (): void => {
    output = walk(form, input, pass);
  };
  const result = pass.tasks?.settle(repeat, () => resultOf(output, pass)) ?? resultOf(output, pass);
  return form.isAsync ? Promise.resolve(result) : result;
}
