import type { FieldError, FieldErrors } from 'react-hook-form';
import { getOwn, setOwn } from '../../engine/records.js';
import type { Place } from '../../engine/session.js';

type Branch = Partial<FieldError> | undefined;

/** A branch may have a field named `type`, but that holds an error and not a code. */
export const isError = (branch: unknown): branch is FieldError =>
  typeof (branch as Branch)?.type === 'string';

/** Puts an issue where react-hook-form looks for it. A place keeps its first as the message. */
export function addError(
  errors: FieldErrors,
  { path, isList }: Place,
  type: string,
  message: string,
  listsAll: boolean,
): void {
  let holder: object = errors;
  let key = path[0] ?? 'root';
  let found = getOwn(holder, key) as Branch;

  // The own error of a list, or of anything with errors inside it, goes under `root`.
  for (let at = 1; at < path.length || (found ? !isError(found) : isList && at === path.length); ) {
    const next = path[at++];
    holder =
      found && !isError(found)
        ? found
        : setOwn(
            holder,
            key,
            Object.assign(typeof next === 'string' ? {} : [], found && { root: found }),
          );
    key = next ?? 'root';
    found = getOwn(holder, key) as Branch;
  }

  const error = found ?? setOwn<NonNullable<Branch>>(holder, key, { type, message });
  if (listsAll) error.types = { [type]: message, ...error.types };
}
