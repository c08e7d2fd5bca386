import { createPermissions, type Permissions } from '@typefit/form';

export const ROLES = [
  { id: 'buyer', name: 'Buyer' },
  { id: 'manager', name: 'Manager' },
] as const;

export type RoleId = (typeof ROLES)[number]['id'];

/** The one policy that both the page and the API enforce. */
export function permissionsOf(role: RoleId): Permissions<'order:discount'> {
  return createPermissions<'order:discount'>({
    policy: { buyer: {}, manager: { grants: ['order:discount'] } },
    roles: [role],
  });
}
