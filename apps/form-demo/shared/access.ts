import { createPermissions, type Permissions } from '@typefit/form';

export type RoleId = 'buyer' | 'manager';

export const ROLES: readonly RoleId[] = ['buyer', 'manager'];

/** The one policy that both the page and the API enforce. */
export function permissionsOf(role: RoleId): Permissions<'order:discount'> {
  return createPermissions<'order:discount'>({
    policy: { buyer: {}, manager: { grants: ['order:discount'] } },
    roles: [role],
  });
}
