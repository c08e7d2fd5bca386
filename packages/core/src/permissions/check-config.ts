import { assertKnownProperties, describeValue, refuse } from '../errors/refuse.js';
import { TypefitError } from '../errors/typefit-error.js';
import { isPlainObject } from '../values/plain-object.js';
import { isRule, RULE_FORM } from './rule-form.js';
import type { PermissionsConfig, Role } from './types.js';

export const INVALID_POLICY = 'invalid-policy';

type Policy = Readonly<Record<string, Role>>;

function checkList(
  name: string,
  place: string,
  expected: string,
  isValid: (entry: string) => boolean,
  list: unknown,
): void {
  if (list === undefined) return;
  if (!Array.isArray(list)) refuse(`${name} in ${place}`, 'an array', list, INVALID_POLICY);
  for (const entry of list) {
    if (typeof entry !== 'string' || !isValid(entry)) {
      refuse(`Each of ${name} in ${place}`, expected, entry, INVALID_POLICY);
    }
  }
}

/** A depth-first search with its own stack, so that no chain of roles is too long. */
function checkForCycles(policy: Policy): void {
  const finished = new Set<string>();
  const path = new Set<string>();
  const stack = Object.keys(policy);
  while (stack.length > 0) {
    const name = stack[stack.length - 1];
    if (path.delete(name) || finished.has(name)) {
      finished.add(name);
      stack.pop();
      continue;
    }
    path.add(name);
    for (const parent of policy[name].inherits ?? []) {
      if (path.has(parent)) {
        const cycle = [...path, parent].slice([...path].indexOf(parent)).join(' > ');
        throw new TypefitError(
          INVALID_POLICY,
          `Roles inherit in a cycle: ${cycle}. Remove one link.`,
        );
      }
      stack.push(parent);
    }
  }
}

export function checkRules(name: string, place: string, rules: unknown): void {
  checkList(name, place, RULE_FORM, isRule, rules);
}

/** Checks the lists of a role or of a user. `parents` is the one that names roles. */
export function checkHolder(
  subject: string,
  policy: Policy,
  holder: Role & PermissionsConfig,
  parents: 'inherits' | 'roles',
): void {
  const isRole = (name: string): boolean => Object.hasOwn(policy, name);
  checkList(parents, subject, 'a role of the policy', isRole, holder[parents]);
  checkRules('grants', subject, holder.grants);
  checkRules('denies', subject, holder.denies);
}

/** Checks every role, held or not: a fault should show before someone is given that role. */
export function checkPolicy(policy: Policy, furtherParts: readonly string[] = []): void {
  if (!isPlainObject(policy)) refuse('policy', 'an object of roles', policy, INVALID_POLICY);
  const parts = ['inherits', 'grants', 'denies', ...furtherParts];
  for (const [name, role] of Object.entries(policy)) {
    const subject = `role ${describeValue(name)}`;
    if (!isPlainObject(role)) refuse(subject, 'a plain object', role, INVALID_POLICY);
    assertKnownProperties(subject, role, parts, INVALID_POLICY);
    checkHolder(subject, policy, role, 'inherits');
  }
  checkForCycles(policy);
}

export function checkConfig(config: PermissionsConfig): void {
  const { policy = {} } = config;
  if ('conditions' in config) {
    const message = 'createPermissions takes no "conditions". Use createAccess for this config.';
    throw new TypefitError(INVALID_POLICY, message);
  }
  const parts = ['policy', 'roles', 'grants', 'denies'];
  assertKnownProperties('the config', config, parts, INVALID_POLICY);
  checkPolicy(policy);
  checkHolder('the config', policy, config, 'roles');
}
