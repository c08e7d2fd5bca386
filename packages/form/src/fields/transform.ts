import { refuse, TypefitError } from '@typefit/core';
import { createSnapshotter } from '../checks/snapshot.js';
import { type Pass, report } from '../issues/pass.js';
import { INVALID } from '../issues/problem.js';
import { type FieldNode, nodeOf, SKIPPED } from './node.js';
import type { AnyField, Field } from './types.js';

type Convert = (value: unknown) => unknown;

/** An async check knows its answer by the value, so a repeated pass must not make a new `URL` or id. */
function steadyWithinPass(to: Convert): (value: unknown, pass: Pass) => unknown {
  const snapshot = createSnapshotter();
  return (value, { path, transformed }) => {
    if (!transformed) return to(value);
    const byPath = transformed.get(snapshot) ?? new Map();
    const [place, { key }] = [JSON.stringify(path), snapshot(value)];
    if (byPath.get(place)?.key !== key) byPath.set(place, { key, output: to(value) });
    transformed.set(snapshot, byPath);
    return byPath.get(place).output;
  };
}

/** A saved `null` may mean "no value", which `from` was never written for. */
function originOfNothing(output: unknown, to: Convert, from: Convert | undefined): unknown {
  try {
    const origin = from?.(output);
    return to(origin) === output ? origin : undefined;
  } catch {
    return undefined;
  }
}

/**
 * Gives `to(value)` once the field is valid. `from` is the way back, which `toInput` needs. If `to`
 * throws, the field has an `'invalid'` issue.
 *
 * @example
 * ```ts
 * import { field, transform } from '@typefit/form';
 *
 * const cents = transform(
 *   field.money('EUR'),
 *   (euros) => Math.round(euros * 100),
 *   (saved) => saved / 100,
 * );
 * ```
 */
export function transform<Input, Output, Async extends boolean, Conditions, Result, Kind = string>(
  field: Field<Input, Output, Async, Conditions, Kind>,
  to: (value: NoInfer<Output>) => Result,
  from?: (result: NoInfer<Result>) => NoInfer<Output>,
): Field<Input, Result, Async, Conditions, Kind>;
export function transform(field: AnyField, to: Convert, from?: Convert): AnyField {
  const inner = nodeOf(field, "transform's field");
  if (typeof to !== 'function') refuse("transform's to", 'a function', to);
  if (from !== undefined && typeof from !== 'function') {
    refuse("transform's from", 'a function', from);
  }

  const convert = steadyWithinPass(to);

  const run: FieldNode['run'] = (raw, pass, siblings) => {
    const before = pass.findings.length;
    const value = inner.run(raw, pass, siblings);
    if (pass.findings.length > before) return undefined;
    try {
      return convert(value === SKIPPED ? undefined : value, pass);
    } catch {
      return report(pass, INVALID);
    }
  };

  const toInput: FieldNode['toInput'] = (output, context) => {
    if (output == null) return inner.toInput(originOfNothing(output, to, from), context);
    if (from) return inner.toInput(from(output), context);
    throw new TypefitError(
      'invalid-argument',
      'toInput cannot undo a transform that has no `from`. Write transform(field, to, from).',
    );
  };

  return { '~node': { ...inner, isRepeatable: false, fillsSkips: true, run, toInput } };
}
