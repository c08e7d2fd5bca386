import { reject } from '@typefit/demo-kit/api';
import type { FormPermissions } from '@typefit/form';
import type { Context } from 'hono';
import { permissionsOf, ROLES } from '../shared/access.js';

/** The demo's token is simply the role. A real API would look up who is signed in here. */
export function authorize({ req }: Context): FormPermissions {
  const role = ROLES.find((id) => req.header('authorization') === `Bearer ${id}`);
  return role
    ? permissionsOf(role)
    : reject(401, 'Send the header Authorization: Bearer buyer, or Bearer manager.');
}
