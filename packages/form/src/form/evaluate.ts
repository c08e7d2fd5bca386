import { isPlainObject, TypefitError } from '@typefit/core';
import type { FormNode } from '../fields/form-node.js';
import { sentFields } from '../fields/group-node.js';
import type { FieldNode, FieldNodes } from '../fields/node.js';
import { NAME_TOO_DEEP } from '../issues/limits.js';
import { type Pass, report } from '../issues/pass.js';
import { problem } from '../issues/problem.js';
import { getOwn } from '../issues/records.js';
import { isFormData, partsOf, type Sent, treeOf } from '../reading/sent.js';
import { UNCLEAR_NAMES } from '../reading/sent-values.js';
import { childrenNamed } from './field-names.js';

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

function readSent(
  fields: FieldNodes,
  entries: Iterable<readonly [string, Sent]>,
  pass: Pass,
): object | undefined {
  const tree = treeOf(entries);
  const input = tree ? sentFields(fields, tree, pass) : report(pass, NAME_TOO_DEEP);
  pass.findings.splice(1);
  return input;
}

/** `Object.fromEntries(formData)` and simple body parsers leave names such as `home.city` flat. */
function withFlatNamesRead(
  { fields }: FormNode,
  values: Record<string, unknown>,
  pass: Pass,
): unknown {
  let flat: [string, Sent][] | undefined;
  let named: Map<string, FieldNode> | undefined;
  for (const key in values) {
    if (fields.has(key)) continue;
    const [name = '', inner = ''] = partsOf(key);
    const node = fields.get(name);
    if (!node || (node.read && node.kind !== 'choices')) continue;
    if (node.fields && childrenNamed(node, inner).length === 0 && /\D/.test(inner)) continue;
    // Part of the field came nested, and which part should win is anyone's guess.
    if (getOwn(values, name) !== undefined) return report(pass, UNCLEAR_NAMES, [name], node);
    named = (named ?? new Map()).set(name, node);
    flat ??= [];
    for (const value of [values[key]].flat()) if (value != null) flat.push([key, value as Sent]);
  }
  return named && flat ? { ...values, ...readSent(named, flat, pass) } : values;
}

/** The form's input, from an object or a FormData. A body that is refused has one finding. */
export function inputOf(form: FormNode, values: unknown, pass: Pass): unknown {
  try {
    if (isFormData(values)) return readSent(form.fields, values, pass);
    return isPlainObject(values) ? withFlatNamesRead(form, values, pass) : values;
  } catch (error) {
    return reportThrown(error, pass);
  }
}

/** One pass over the input, which leaves its findings in `pass` and returns the output. */
export function walk(form: FormNode, input: unknown, pass: Pass): unknown {
  pass.findings = [];
  pass.rows = 0;
  if (form.isAsync) pass.transformed ??= new Map();
  try {
    return form.run(input, pass);
  } catch (error) {
    return reportThrown(error, pass);
  }
}
