import { refuse } from '../errors/refuse.js';
import { isKey } from './rule-form.js';
import { addRule, createRuleTree, findRule } from './rule-tree.js';
import type { Explanation, Role } from './types.js';

/** Some rules, ready to be asked. */
export interface Judge {
  /** The final verdict on each key that a rule names in full. */
  readonly named: ReadonlyMap<string, Explanation>;
  /** The verdict on any other key, or `undefined` when no wildcard rule covers it. */
  byWildcard(key: string): Explanation | undefined;
}

/** Grants and denies, with the role that lists them unless they are direct. */
export type RuleSource = readonly [rules: Role, origin?: { role: string }];

/** The roles given and all that they inherit, nearest first. */
export function heldRoles(
  policy: Readonly<Record<string, Role>>,
  roles: readonly string[] | undefined,
): Set<string> {
  // A Set's iterator reaches roles added on the way, and each of them once.
  const held = new Set(roles);
  for (const name of held) {
    for (const parent of policy[name].inherits ?? []) held.add(parent);
  }
  return held;
}

export function checkKey(key: string): void {
  if (typeof key !== 'string') refuse('A permission key', 'a string', key);
}

export const verdictOf = (judge: Judge, key: string): Explanation | undefined =>
  judge.named.get(key) ?? judge.byWildcard(key);

/** The rules must be well formed. Of two equal ones, the earlier explains the answer. */
export function createJudge(sources: readonly RuleSource[]): Judge {
  const grants: Required<Omit<Explanation, 'role'>>[] = [];
  const denies: typeof grants = [];
  for (const [rules, origin] of sources) {
    for (const rule of rules.grants ?? []) grants.push({ allowed: true, rule, ...origin });
    for (const rule of rules.denies ?? []) denies.push({ allowed: false, rule, ...origin });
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
      checkKey(key);
      const verdict = findRule(denied, key) ?? findRule(granted, key);
      // A malformed key matches nothing, or 'post:purge ' would slip past a deny into 'post:*'.
      return verdict && isKey(key) ? verdict : undefined;
    },
  };
}
