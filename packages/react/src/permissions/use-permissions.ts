import {
  type OnRecord,
  type PermissionAnswer,
  type Permissions,
  permissionsOn,
  type SparsePermissionQuestion,
} from '@typefit/core';
import { useMemo, useSyncExternalStore } from 'react';
import { useProvided } from './context.js';

/**
 * Answers one key, a list or a record, and renders again only when an answer changes. Pass
 * `{ on: record }` to ask about one record.
 *
 * @example
 * ```tsx
 * import { usePermissions } from '@typefit/react';
 *
 * function Toolbar() {
 *   const [canEdit, canPurge] = usePermissions(['post:edit', 'post:purge']);
 *   return canEdit && <button type="button">{canPurge ? 'Edit or purge' : 'Edit'}</button>;
 * }
 * ```
 */
export function usePermissions<const Question extends SparsePermissionQuestion<string, Question>>(
  question: Question,
  options?: OnRecord | number,
): PermissionAnswer<Question> {
  const { permissions, asRendered } = useProvided();
  // As text, equal answers are the same value, whatever the identity of the question.
  const ask = (asked: Permissions): string =>
    JSON.stringify(permissionsOn(asked, options).getPermissions(question));
  const answer = useSyncExternalStore(
    permissions.subscribe,
    () => ask(permissions),
    () => ask(asRendered()),
  );
  return useMemo(() => JSON.parse(answer), [answer]);
}
