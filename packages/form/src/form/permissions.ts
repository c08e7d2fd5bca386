import { refuse } from '@typefit/core';
import type { FormContext } from './context.js';

/** Without permissions nothing is allowed. */
export function isAllowed(key: string, { permissions }: FormContext): boolean {
  if (permissions === undefined) return false;
  if (typeof permissions?.getPermissions !== 'function') {
    refuse('permissions', 'a result of createPermissions', permissions);
  }
  return permissions.getPermissions(key as never) === true;
}
