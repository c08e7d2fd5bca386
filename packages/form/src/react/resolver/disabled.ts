import type { Path } from '../../issues/problem.js';
import { registeredAs } from './registered.js';

/** `undefined` while no field is disabled, which in most forms is always. */
export type DisabledNames = ReadonlySet<string> | undefined;

/** A keystroke tells a resolver about its own field only, so the others are remembered. */
export function disabledAfter(
  before: DisabledNames,
  names: readonly string[],
  fields: Record<string, unknown>,
): DisabledNames {
  let after = before && new Set(before);
  for (const name of names) {
    if (registeredAs(name, fields)?.disabled === true)
      after = (after ?? new Set<string>()).add(name);
    else after?.delete(name);
  }
  return after?.size ? after : undefined;
}

export const isDisabled = (path: Path, disabled: DisabledNames): boolean =>
  !!disabled && path.some((_, at) => disabled.has(path.slice(0, at + 1).join('.')));
