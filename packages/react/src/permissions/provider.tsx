import { createPermissions, type Permissions, refuse } from '@typefit/core';
import { type Context, createContext, type ReactElement, type ReactNode, useMemo } from 'react';

interface Provided {
  permissions: Permissions;
  /** The permissions as they were in the provider's first render. */
  asRendered(): Permissions;
}

const CONTEXTS = Symbol.for('typefit.permissionsContexts');

/**
 * Kept on the global object, one for each copy of React, so that a provider from the CJS build
 * serves hooks from the ESM one. A context holds no user's data.
 */
export function permissionsContext(): Context<Provided | undefined> {
  const shared: typeof globalThis & {
    [CONTEXTS]?: WeakMap<object, Context<Provided | undefined>>;
  } = globalThis;
  shared[CONTEXTS] ??= new WeakMap();
  const context =
    shared[CONTEXTS].get(createContext) ?? createContext<Provided | undefined>(undefined);
  shared[CONTEXTS].set(createContext, context);
  return context;
}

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
  const { Provider } = permissionsContext();
  return <Provider value={provided}>{children}</Provider>;
}
