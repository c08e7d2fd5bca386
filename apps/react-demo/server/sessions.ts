import { accessOf, type PermissionKey, ROLES, type Sent } from '../shared/access.js';
import { type Session, TEAMS } from '../shared/model.js';

/** Who is asking. A real app verifies its own session here. */
export function sessionOf({ headers }: Request): Session | undefined {
  const [, teamId, roleId] = /^Bearer (\w+)\.(\w+)$/.exec(headers.get('authorization') ?? '') ?? [];
  const team = TEAMS.find(({ id }) => id === teamId);
  const role = ROLES.find(({ id }) => id === roleId);
  return team && role && { team: team.id, role: role.id };
}

/** Why the session may not do this, or `undefined` if it may. */
export function denialOf(session: Session, key: PermissionKey, record?: Sent): string | undefined {
  if (accessOf(session).on(record).getPermissions(key)) return undefined;
  return `The ${session.role} role lacks the permission "${key}"${record ? ' on this notification' : ''}.`;
}
