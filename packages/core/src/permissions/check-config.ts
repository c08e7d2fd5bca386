import { assertKnownProperties, describeValue, refuse } from '../errors/refuse.js';
import { TypefitError } from '../errors/typefit-error.js';
import { isPlainObject } from '../values/plain-object.js';
import { isRule, RULE_FORM } from './rule-form.js';
import type { PermissionsConfig, Role } from './types.js';

const CODE = 'invalid-policy';

function checkList(
  subject: string,
  expected: string,
  isValid: (entry: string) => unknown,
  list: unknown = [],
): void {
  if (!Array.isArray(list)) refuse(subject, 'an array', list, CODE);
  for (const entry of list) {
    if (typeof entry !== 'string' || !isValid(entry)) {
      refuse(`Each of ${subject}`, expected, entry, CODE);
    }
  }
}

/** A depth-first search with its own stack, so that no chain of roles is too long. */
function checkForCycles(policy: Readonly<Record<string, Role>>): void {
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
        throw new TypefitError(CODE, `Roles inherit in a cycle: ${cycle}. Remove one link.`);
      }
      stack.push(parent);
    }
  }
}

/** Checks every role, held or not: a fault should show before someone is given that role. */
export function checkConfig(config: PermissionsConfig): void {
  const { policy = {} } = config;
  if (!isPlainObject(policy)) refuse('policy', 'an object of roles', policy, CODE);

  function checkHolder(subject: string, holder: Role, parents: string, others: string[]): void {
    assertKnownProperties(subject, holder, [...others, parents, 'grants', 'denies'], CODE);
    const isRole = (name: string): boolean => Object.hasOwn(policy, name);
    checkList(
      `${parents} in ${subject}`,
      'a role of the policy',
      isRole,
      Reflect.get(holder, parents),
    );
    checkList(`grants in ${subject}`, RULE_FORM, isRule, holder.grants);
    checkList(`denies in ${subject}`, RULE_FORM, isRule, holder.denies);
  }

  checkHolder('the config', config, 'roles', ['policy']);
  for (const [name, role] of Object.entries(policy)) {
    const subject = `role ${describeValue(name)}`;
    if (!isPlainObject(role)) refuse(subject, 'a plain object', role, CODE);
    checkHolder(subject, role, 'inherits', []);
  }
  checkForCycles(policy);
}
