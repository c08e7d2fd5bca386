import { TypefitError } from '@typefit/core';
import type { FormNode } from '../fields/form-node.js';
import { sentFields } from '../fields/group-node.js';
import { NAME_TOO_DEEP } from '../issues/limits.js';
import { type Pass, report } from '../issues/pass.js';
import { problem } from '../issues/problem.js';
import { isFormData, treeOf } from '../reading/sent.js';

const UNREADABLE = /* @__PURE__ */ problem(
  'invalid.unreadable',
  'These values could not be read. Send plain data.',
);

/** Anything but a misused context comes from the values: a getter or a proxy that throws. */
function reportThrown(error: unknown, pass: Pass): undefined {
  pass.path.length = 0;
  if (error instanceof TypefitError) throw error;
  report(pass, UNREADABLE);
}

/** The form's input, from an object or a FormData. A body that is refused has one finding. */
export function inputOf(form: FormNode, values: unknown, pass: Pass): unknown {
  try {
    if (!isFormData(values)) return values;
    const tree = treeOf(values);
    const input = tree ? sentFields(form.fields, tree, pass) : report(pass, NAME_TOO_DEEP);
    pass.findings.splice(1);
    return input;
  } catch (error) {
    return reportThrown(error, pass);
  }
}

/** One pass over the input, which leaves its findings in `pass` and returns the output. */
export function walk(form: FormNode, input: unknown, pass: Pass): unknown {
  pass.findings = [];
  pass.rows = 0;
  try {
    return form.run(input, pass);
  } catch (error) {
    return reportThrown(error, pass);
  }
}
