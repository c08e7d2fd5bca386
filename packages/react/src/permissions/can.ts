import type { ReactNode } from 'react';
import { usePermissions } from './use-permissions.js';

export interface CanProps<Key extends string = string> {
  /** One key, or a list of which all must be allowed. An empty list is not allowed. */
  permission: Key | readonly Key[];
  fallback?: ReactNode;
  children?: ReactNode;
}

/**
 * Shows its children if the permission is allowed, and otherwise the fallback.
 *
 * @example
 * ```tsx
 * import { Can } from '@typefit/react';
 *
 * const editor = <Can permission={['post:read', 'post:edit']} fallback="Read only">Edit</Can>;
 * ```
 */
export function Can({ permission, fallback = null, children = null }: CanProps): ReactNode {
  const answers = usePermissions([permission].flat());
  return answers.length > 0 && answers.every(Boolean) ? children : fallback;
}
