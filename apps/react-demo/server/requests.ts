import { reject } from '@typefit/demo-kit/api';
import type { Context } from 'hono';
import * as v from 'valibot';
import { type PermissionKey, permissionsOf, ROLES } from '../shared/access.js';
import { MAX_BODY_LENGTH, MAX_TITLE_LENGTH, TEAMS, type TeamId } from '../shared/model.js';

const MAX_PAGE_SIZE = 100;
const MAX_ID = 2 ** 31 - 1;

function wholeNumber(max: number): v.GenericSchema<string, number> {
  const message = `must be a whole number from 1 to ${max}`;
  return v.pipe(
    v.string(),
    v.digits(message),
    v.transform(Number),
    v.minValue(1, message),
    v.maxValue(max, message),
  );
}

function text(max: number): v.GenericSchema<string> {
  return v.pipe(
    v.string('must be text'),
    v.trim(),
    v.maxLength(max, `must have at most ${max} characters`),
    v.excludes('\0', 'must not hold a NUL character'),
  );
}

function describeShape({ expected, path }: v.BaseIssue<unknown>): string {
  if (!path) return 'must be a JSON object';
  return expected === 'never' ? 'is not a known field' : 'is required';
}

const teamIds = TEAMS.map(({ id }) => id);

export const pageQuery = v.object(
  { limit: wholeNumber(MAX_PAGE_SIZE), cursor: v.optional(wholeNumber(MAX_ID)) },
  describeShape,
);

export const idQuery = v.object({ id: wholeNumber(MAX_ID) }, describeShape);

export const draftBody = v.strictObject(
  {
    to: v.picklist(teamIds, `must be one of ${teamIds.join(', ')}`),
    title: v.pipe(text(MAX_TITLE_LENGTH), v.nonEmpty('must not be blank')),
    body: v.optional(text(MAX_BODY_LENGTH)),
  },
  describeShape,
);

export function parse<Output>(schema: v.GenericSchema<unknown, Output>, input: unknown): Output {
  const result = v.safeParse(schema, input);
  if (result.success) return result.output;
  const [issue] = result.issues;
  return reject(400, `The ${v.getDotPath(issue) ?? 'request body'} ${issue.message}.`);
}

/** The asking team, if it may do this. A real app verifies its own session here. */
export function authorize({ req }: Context, key: PermissionKey): TeamId {
  const [, teamId, roleId] = /^Bearer (\w+)\.(\w+)$/.exec(req.header('authorization') ?? '') ?? [];
  const team = TEAMS.find(({ id }) => id === teamId);
  const role = ROLES.find(({ id }) => id === roleId);
  if (!team || !role) reject(401, 'Send a header such as "Authorization: Bearer design.member".');

  // The client names the inbox, so that name is never trusted.
  if ((req.query('userId') ?? team.id) !== team.id) {
    reject(403, `The userId must be your own team, "${team.id}".`);
  }
  if (!permissionsOf(role.id).getPermissions(key)) {
    reject(403, `The ${role.id} role lacks the permission "${key}".`);
  }
  return team.id;
}
