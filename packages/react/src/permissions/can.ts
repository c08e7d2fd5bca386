import type { ReactNode } from 'react';
import { useProvided } from './context.js';
import { usePermissions } from './use-permissions.js';

export interface CanProps<Key extends string = string, Subject extends object = object> {
  /** One key, or a list of which all must be allowed. An empty list is not allowed. */
  permission: Key | readonly Key[];
  /** The record that is asked about. Without one, conditions fail closed. */
  on?: Subject | null | undefined;
  fallback?: ReactNode;
  /** Shown in place of the fallback while the provider is loading. */
  loading?: ReactNode;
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
export function Can(props: CanProps): ReactNode {
  const { permission, on, fallback = null, loading = fallback, children = null } = props;
  const answers = usePermissions([permission].flat(), { on });
  if (useProvided().isLoading) return loading;
  return answers.length > 0 && answers.every(Boolean) ? children : fallback;
}
