import { type Access, createPermissions, type Permissions, refuse } from '@typefit/core';
import { type ReactElement, type ReactNode, useMemo } from 'react';
import { type Provided, permissionsContext } from './context.js';

export interface PermissionsProviderProps<Key extends string = string> {
  permissions: Permissions<Key>;
  /** While it is true, every answer is `false`, and `<Can>` shows its `loading`. */
  isLoading?: boolean | undefined;
  children?: ReactNode;
}

/** Gives, when asked, a copy that later updates have not reached. */
function snapshotOf(permissions: Permissions | Access): Provided['asRendered'] {
  if ('forUser' in permissions) {
    const { roles, grants, denies, user } = permissions.toJSON();
    const sameUser = permissions.forUser({ roles, grants, denies, user });
    return () => sameUser;
  }
  const config = permissions.toJSON();
  let copy: Permissions | undefined;
  return () => (copy ??= createPermissions(config));
}

function provide(given: Permissions, isLoading: boolean): Provided {
  const permissions = isLoading ? createPermissions() : given;
  if (!permissions?.getPermissions) {
    refuse('permissions', 'the result of createPermissions or createAccess', permissions);
  }
  // A Suspense boundary may hydrate after an update, and must still match the server's HTML.
  return { permissions, isLoading, asRendered: snapshotOf(permissions) };
}

/**
 * Gives `permissions` to `usePermissions` and `<Can>` below it.
 *
 * @example
 * ```tsx
 * import { Can, createPermissions, PermissionsProvider } from '@typefit/react';
 *
 * const permissions = createPermissions({ grants: ['post:*'] });
 *
 * const app = (
 *   <PermissionsProvider permissions={permissions}>
 *     <Can permission="post:edit">Edit</Can>
 *   </PermissionsProvider>
 * );
 * ```
 */
export function PermissionsProvider(props: PermissionsProviderProps): ReactElement {
  const { permissions, isLoading, children } = props;
  const provided = useMemo(
    () => provide(permissions, Boolean(isLoading)),
    [permissions, isLoading],
  );
  const { Provider } = permissionsContext();
  return <Provider value={provided}>{children}</Provider>;
}
