import type { FieldError, FieldErrors } from 'react-hook-form';
import type { Path } from '../../issues/problem.js';
import { getOwn, setOwn } from '../../issues/records.js';

/** Where an issue shows. */
interface Place {
  readonly path: Path;
  readonly isList: boolean;
}

type Branch = Partial<FieldError>;

/** Puts an issue where react-hook-form looks for it. A place keeps its first as the message. */
export function addError(
  errors: FieldErrors,
  { path, isList }: Place,
  type: string,
  message: string,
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
        branch ??= { type, message };
        if (listsAll) branch.types = { [type]: message, ...branch.types };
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
