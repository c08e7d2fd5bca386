import type { Path } from '../../engine/session.js';
import { registeredAs } from './registered.js';

/** `undefined` until a field has been disabled, which in most forms is never. */
export type DisabledNames = ReadonlySet<string> | undefined;

/** A keystroke tells the resolver about its own field only, so the others are remembered. */
export function disabledAfter(
  before: DisabledNames,
  names: readonly string[],
  fields: Record<string, unknown>,
): DisabledNames {
  let after = before && new Set(before);
  for (const name of names) {
    const field = registeredAs(name, fields);
    if (field?.disabled || field?.ref?.disabled) after = (after ?? new Set()).add(name);
    else after?.delete(name);
  }
  return after;
}

export const isDisabled = (path: Path, disabled: ReadonlySet<string>): boolean =>
  path.some((_, at) => disabled.has(path.slice(0, at + 1).join('.')));
