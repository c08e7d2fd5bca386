import type { Path } from '../../issues/problem.js';
import { getOwn } from '../../issues/records.js';
import type { Issue } from '../../issues/wording.js';
import { looksOf } from '../typed-form/looks.js';

const valueAt = (values: unknown, path: Path): unknown =>
  path.reduce((holder, key) => getOwn(Object(holder), key), values);

/** An issue about a value that has been changed or moved since goes to the form as a whole. */
export const forValuesNow = (issues: readonly Issue[], sent: unknown, now: unknown): Issue[] =>
  issues.map((issue) =>
    looksOf(valueAt(sent, issue.path)) === looksOf(valueAt(now, issue.path))
      ? issue
      : { ...issue, path: [] },
  );
