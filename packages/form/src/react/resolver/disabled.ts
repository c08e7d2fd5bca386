import type { Path } from '../../issues/problem.js';
import { type Registered, registeredAs } from './registered.js';

/** `undefined` until a field has been disabled, which in most forms is never. */
export type DisabledFields = Map<string, Registered | undefined> | undefined;

/** A remembered field's own flag goes stale, so it counts only where there is no input to ask. */
const isOff = (field: Registered | undefined): boolean =>
  (field?.refs ?? [field?.ref]).every((input) => input?.disabled ?? field?.disabled);

/** A keystroke tells the resolver about its own field only, so the others are remembered. */
export function disabledAfter(
  before: DisabledFields,
  names: readonly string[],
  fields: Record<string, unknown>,
): DisabledFields {
  let after = before && new Map([...before].filter(([, field]) => isOff(field)));
  for (const name of names) {
    const field = registeredAs(name, fields);
    if (isOff(field)) after = (after ?? new Map()).set(name, field);
    else after?.delete(name);
  }
  return after;
}

export const isDisabled = (path: Path, disabled: NonNullable<DisabledFields>): boolean =>
  path.some((_, at) => disabled.has(path.slice(0, at + 1).join('.')));
