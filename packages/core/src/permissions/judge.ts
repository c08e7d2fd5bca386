import { refuse } from '../errors/refuse.js';
import { isKey } from './rule-form.js';
import { addRule, createRuleTree, findRule } from './rule-tree.js';
import type { Explanation, PermissionsConfig, Role } from './types.js';

/** The rules of the held roles, ready to be asked. */
export interface Judge {
  /** The final verdict on each key that a rule names in full. */
  readonly named: ReadonlyMap<string, Explanation>;
  /** The verdict on any other key, or `undefined` when no wildcard rule covers it. */
  byWildcard(key: string): Explanation | undefined;
}

/** `config` must have passed `checkConfig`. */
export function createJudge(config: PermissionsConfig): Judge {
  const { policy = {} } = config;
  const grants: Required<Omit<Explanation, 'role'>>[] = [];
  const denies: typeof grants = [];

  function collect(holder: Role, origin?: { role: string }): void {
    for (const rule of holder.grants ?? []) grants.push({ allowed: true, rule, ...origin });
    for (const rule of holder.denies ?? []) denies.push({ allowed: false, rule, ...origin });
  }

  collect(config);
  // A Set's iterator reaches roles added on the way, and each of them once.
  const held = new Set(config.roles);
  for (const name of held) {
    collect(policy[name], { role: name });
    for (const parent of policy[name].inherits ?? []) held.add(parent);
  }

  const named = new Map<string, Explanation>();
  const granted = createRuleTree();
  const denied = createRuleTree();
  // Denies go first, so that they have the last word on each named grant.
  for (const verdict of [...denies, ...grants]) {
    const { rule, allowed } = verdict;
    if (rule.includes('*')) addRule(allowed ? granted : denied, rule, verdict);
    else if (!named.has(rule)) named.set(rule, (allowed && findRule(denied, rule)) || verdict);
  }

  return {
    named,
    byWildcard(key) {
      if (typeof key !== 'string') refuse('A permission key', 'a string', key);
      const verdict = findRule(denied, key) ?? findRule(granted, key);
      // A malformed key matches nothing, or 'post:purge ' would slip past a deny into 'post:*'.
      return verdict && isKey(key) ? verdict : undefined;
    },
  };
}
