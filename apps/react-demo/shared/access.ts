import { createPermissions, type Permissions } from '@typefit/core';

export type PermissionKey = `notification:${'read' | 'mark' | 'send' | 'remove'}`;

export const ROLES = [
  { id: 'admin', name: 'Admin' },
  { id: 'member', name: 'Member' },
  { id: 'viewer', name: 'Viewer' },
] as const;

export type RoleId = (typeof ROLES)[number]['id'];

/** The one policy that both the page and the API enforce. */
export function permissionsOf(role: RoleId): Permissions<PermissionKey> {
  return createPermissions<PermissionKey>({
    policy: {
      viewer: { grants: ['notification:read'] },
      member: { inherits: ['viewer'], grants: ['notification:mark', 'notification:send'] },
      admin: { grants: ['notification:*'] },
    },
    roles: [role],
  });
}
