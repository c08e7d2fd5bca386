import { type Access, createAccess } from '@typefit/core';

export type PermissionKey = `notification:${'read' | 'mark' | 'send' | 'remove'}`;

export const ROLES = [
  { id: 'admin', name: 'Admin' },
  { id: 'member', name: 'Member' },
  { id: 'viewer', name: 'Viewer' },
] as const;

export type RoleId = (typeof ROLES)[number]['id'];

/** What the policy needs to know of a notification. */
export interface Sent {
  senderId: string;
}

/** The one policy that both the page and the API enforce. */
const access = createAccess<PermissionKey, Sent>({
  conditions: { sentByOwnTeam: { senderId: { user: 'team' } } },
  policy: {
    viewer: { grants: ['notification:read'] },
    member: {
      inherits: ['viewer'],
      grants: ['notification:mark', 'notification:send'],
      grantsIf: { sentByOwnTeam: ['notification:remove'] },
    },
    admin: { grants: ['notification:*'] },
  },
});

export function accessOf(user: { team: string; role: RoleId }): Access<PermissionKey, Sent> {
  return access.forUser({ roles: [user.role], user });
}
