import { TypefitError } from '@typefit/core';
import type { FormNode } from '../fields/form-node.js';
import { sentFields } from '../fields/group-node.js';
import type { FieldNodes } from '../fields/node.js';
import { NAME_TOO_DEEP } from '../issues/limits.js';
import { type Pass, report } from '../issues/pass.js';
import { problem } from '../issues/problem.js';
import { isPlainObject } from '../issues/records.js';
import { isFormData, partsOf, type Sent, treeOf } from '../reading/sent.js';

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
  { containers }: FormNode,
  values: Record<string, unknown>,
  pass: Pass,
): unknown {
  const absent = containers.filter(([name]) => values[name] === undefined);
  if (absent.length === 0) return values;
  const flat = Object.entries(values).filter(([key]) => /[.[]/.test(key));
  const named = new Set(flat.map(([key]) => partsOf(key)[0]));
  const fields = new Map(absent.filter(([name]) => named.has(name)));
  if (fields.size === 0) return values;
  const entries = flat.flatMap(([key, given]) =>
    [given].flat().flatMap((value) => (value == null ? [] : [[key, value as Sent] as const])),
  );
  return { ...values, ...readSent(fields, entries, pass) };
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
  try {
    return form.run(input, pass);
  } catch (error) {
    return reportThrown(error, pass);
  }
}
