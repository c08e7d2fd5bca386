import { refuse, TypefitError } from '@typefit/core';
import { annotationOf, passes } from '../checks/annotation.js';
import type { Check } from '../checks/types.js';
import type { Pass } from '../issues/pass.js';
import { getOwn } from '../issues/records.js';
import { type FieldNode, nodeOf, type Siblings, SKIPPED } from './node.js';
import { skippable } from './skippable.js';
import type { Condition, Field } from './types.js';

/**
 * Required if the sibling `name` is valid and its output passes `test`; otherwise skipped and
 * dropped. Annotate the test's parameter to use it: the group checks it against the sibling.
 *
 * @example
 * ```ts
 * import { defineForm, field } from '@typefit/form';
 *
 * const signUp = defineForm({
 *   age: field.number(),
 *   guardian: field.onlyIf('age', (age: number) => age < 18, field.text()),
 * });
 * ```
 */
export function onlyIf<
  Name extends string,
  Value,
  Input,
  Output,
  Async extends boolean,
  Conditions,
  Kind = string,
>(
  name: Name,
  test: Check<Value>,
  field: Field<Input, Output, Async, Conditions, Kind>,
): Field<Input | undefined, Output | undefined, Async, Conditions | Condition<Name, Value>, Kind> {
  if (typeof name !== 'string') refuse("onlyIf's name", 'a string', name);
  if (annotationOf(test).consult) refuse("onlyIf's test", 'synchronous', test);
  const inner = nodeOf(field, "onlyIf's field");

  // The sibling may come later in the group, so it is run here too, and its findings are undone.
  function applies(pass: Pass, siblings?: Siblings): boolean {
    const sibling = siblings?.fields.get(name);
    if (!siblings || !sibling) return false;
    const { findings, path, rows } = pass;
    const before = findings.length;
    const ownName = path.splice(-1, 1, name);
    const value = sibling.run(getOwn(siblings.values, name), pass, siblings);
    const isValid = findings.length === before && value !== SKIPPED;
    path.splice(-1, 1, ...ownName);
    findings.length = before;
    pass.rows = rows;
    return isValid && passes(test, value);
  }

  const assertFits: FieldNode['assertFits'] = (siblings, trail) => {
    const sibling = siblings.get(name);
    if (!sibling) refuse("onlyIf's name", 'a field of the same group', name);
    const longer = [...trail, name];
    if (trail.includes(name)) {
      throw new TypefitError(
        'invalid-argument',
        `onlyIf goes in a circle: ${longer.join(', ')}. Remove one.`,
      );
    }
    sibling.assertFits?.(siblings, longer);
    inner.assertFits?.(siblings, trail);
  };

  const conditions = [name, ...(inner.conditions ?? [])];
  return { '~node': { ...skippable(inner, applies), conditions, assertFits } };
}
