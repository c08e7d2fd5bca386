import type { FieldError, FieldErrors } from 'react-hook-form';
import type { Path } from '../../issues/problem.js';
import { getOwn, setOwn } from '../../issues/records.js';
import { namesAlong } from '../nesting/nested-names.js';

type Branch = Partial<FieldError>;

/** Puts an issue where react-hook-form looks for it. A place keeps its first as the message. */
export function addError(
  errors: FieldErrors,
  path: Path,
  isList: boolean,
  error: FieldError,
  listsAll: boolean,
): void {
  let holder: object = errors;

  for (let depth = 1; ; depth++) {
    const key = path[depth - 1] ?? 'root';
    let branch = getOwn(holder, key) as Branch | undefined;
    // A field may be named `type`, but then this holds an error and not a code.
    if (!branch || typeof branch.type === 'string') {
      // The own error of a list, or of anything with errors inside it, goes deeper, under `root`.
      if (isList ? depth > path.length : depth >= path.length) {
        branch ??= error;
        if (listsAll && !getOwn(branch.types ?? {}, error.type)) {
          branch.types = { ...branch.types, [error.type]: error.message };
        }
        setOwn(holder, key, branch);
        return;
      }
      branch = Object.assign(
        typeof path[depth] === 'string' ? {} : [],
        branch && { root: branch },
      ) as Branch;
      setOwn(holder, key, branch);
    }
    holder = branch;
  }
}

/**
 * Follows `addError`. One input that holds a whole list or group shows one message: that of the
 * list or group itself, or else of the first error inside.
 */
export function showOnHolder(
  errors: FieldErrors,
  path: Path,
  isWhole: (name: string) => boolean,
): void {
  const branches: Branch[] = [];
  for (const key of path) branches.push(getOwn(branches.at(-1) ?? errors, key) as Branch);
  const holder = branches[namesAlong(path).findIndex(isWhole)];
  if (!holder) return;
  const { type, message } = holder.root ?? branches.at(-1)?.root ?? branches.at(-1) ?? {};
  for (const [key, value] of Object.entries({ type, message })) {
    if (!Object.hasOwn(holder, key)) setOwn(holder, key, value);
  }
}
