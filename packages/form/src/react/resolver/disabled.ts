import type { Path } from '../../issues/problem.js';
import { namesAlong } from '../nesting/nested-names.js';
import { inputsOf, type Registered, registeredAs } from './registered.js';

/** By name. It is `undefined` while no field is disabled, which in most forms is always. */
export type DisabledFields = ReadonlyMap<string, Registered | undefined> | undefined;

/** A remembered field's option goes stale, but its input shows when it has been enabled. */
const isStillOff = (field: Registered | undefined): boolean =>
  inputsOf(field).every(({ disabled, isConnected }) => disabled !== false && isConnected !== false);

/** A keystroke tells a resolver about its own field only, so the others are remembered. */
export function disabledAfter(
  before: DisabledFields,
  names: readonly string[],
  fields: Record<string, unknown>,
): DisabledFields {
  let after = before && new Map([...before].filter(([, field]) => isStillOff(field)));
  for (const name of names) {
    const field = registeredAs(name, fields);
    if (field?.disabled === true) after = (after ?? new Map()).set(name, field);
    else after?.delete(name);
  }
  return after?.size ? after : undefined;
}

export const isDisabled = (path: Path, disabled: DisabledFields): boolean =>
  !!disabled && namesAlong(path).some((name) => disabled.has(name));
