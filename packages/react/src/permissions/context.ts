import { type Access, type Permissions, TypefitError } from '@typefit/core';
import { type Context, useContext } from 'react';
import { sharedContext } from '../context/shared-context.js';

export interface Provided {
  permissions: Permissions | Access;
  isLoading: boolean;
  /** The permissions as they were in the provider's first render. */
  asRendered(): Permissions | Access;
}

export const permissionsContext = (): Context<Provided | undefined> => sharedContext('permissions');

export function useProvided(): Provided {
  const provided = useContext(permissionsContext());
  if (provided) return provided;
  throw new TypefitError(
    'missing-permissions',
    'usePermissions and <Can> need a <PermissionsProvider> above them. Wrap your app in one.',
  );
}
