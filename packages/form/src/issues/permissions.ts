import { refuse } from '@typefit/core';
import type { GivenContext } from './context.js';

/** Without permissions nothing is allowed. */
export function isAllowed(key: string, { permissions }: GivenContext): boolean {
  if (permissions === undefined) return false;
  if (typeof permissions?.getPermissions !== 'function') {
    refuse('permissions', 'a result of createPermissions', permissions);
  }
  return permissions.getPermissions(key as never) === true;
}
