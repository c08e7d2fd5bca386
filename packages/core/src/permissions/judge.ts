import { refuse } from '../errors/refuse.js';
import { isKey } from './rule-form.js';
import { addRule, createRuleTree, findRule } from './rule-tree.js';
import type { Explanation, PermissionsConfig, Role } from './types.js';

/** Gives the verdict of the deciding rule, or `undefined` when none matches. */
export type Judge = (key: string) => Explanation | undefined;

/** `config` must have passed `checkConfig`. */
export function createJudge(config: PermissionsConfig): Judge {
  const { policy = {} } = config;
  const granted = createRuleTree();
  const denied = createRuleTree();

  function addRules({ grants = [], denies = [] }: Role, origin?: { role: string }): void {
    for (const rule of grants) addRule(granted, rule, { allowed: true, rule, ...origin });
    for (const rule of denies) addRule(denied, rule, { allowed: false, rule, ...origin });
  }

  addRules(config);
  // A Set's iterator reaches roles added on the way, and each of them once.
  const held = new Set(config.roles);
  for (const name of held) {
    const role = policy[name];
    addRules(role, { role: name });
    for (const parent of role.inherits ?? []) held.add(parent);
  }

  return (key) => {
    if (typeof key !== 'string') refuse('A permission key', 'a string', key);
    const verdict = findRule(denied, key) ?? findRule(granted, key);
    // A malformed key matches nothing, or 'post:purge ' would slip past a deny into 'post:*'.
    return verdict && isKey(key) ? verdict : undefined;
  };
}
