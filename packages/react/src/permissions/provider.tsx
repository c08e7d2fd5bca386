import { createPermissions, type Permissions, refuse } from '@typefit/core';
import { createContext, type ReactElement, type ReactNode, useMemo } from 'react';

interface Provided {
  permissions: Permissions;
  /** The permissions as they were in the provider's first render. */
  asRendered(): Permissions;
}

export const PermissionsContext = /* @__PURE__ */ createContext<Provided | undefined>(undefined);

export interface PermissionsProviderProps<Key extends string = string> {
  permissions: Permissions<Key>;
  children?: ReactNode;
}

function provide(permissions: Permissions): Provided {
  if (!permissions?.getPermissions) {
    refuse('permissions', 'the result of createPermissions', permissions);
  }
  // A Suspense boundary may hydrate after an update, and must still match the server's HTML.
  const config = permissions.toJSON();
  let copy: Permissions | undefined;
  return { permissions, asRendered: () => (copy ??= createPermissions(config)) };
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
  const { permissions, children } = props;
  const provided = useMemo(() => provide(permissions), [permissions]);
  return <PermissionsContext.Provider value={provided}>{children}</PermissionsContext.Provider>;
}
