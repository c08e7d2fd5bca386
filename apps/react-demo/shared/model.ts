import type { RoleId } from './access.js';

export const TEAMS = [
  { id: 'platform', name: 'Platform' },
  { id: 'design', name: 'Design' },
  { id: 'support', name: 'Support' },
] as const;

export type TeamId = (typeof TEAMS)[number]['id'];

export const MAX_TITLE_LENGTH = 120;
export const MAX_BODY_LENGTH = 1000;

/** The `data` of each notification. */
export interface Details {
  kind: 'message' | 'deploy' | 'review' | 'alert';
  senderId: string;
  sender: string;
}

export interface Draft {
  to: TeamId;
  title: string;
  body?: string | undefined;
}

export interface Session {
  team: TeamId;
  role: RoleId;
}

/** The demo has no sign-in, so its token simply states who is asking. */
export const headersOf = ({ team, role }: Session): Record<string, string> => ({
  authorization: `Bearer ${team}.${role}`,
});
