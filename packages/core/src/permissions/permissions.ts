import { cacheAnswers } from './answer-cache.js';
import { checkConfig } from './check-config.js';
import { createJudge, heldRoles, type Judge, type RuleSource, verdictOf } from './judge.js';
import { questionsFor } from './questions.js';
import type { Permissions, PermissionsConfig } from './types.js';
import { createListeners, givenParts } from './updates.js';

/** One judge for the direct rules and those of all held roles. */
function judgeOf(config: PermissionsConfig): Judge {
  const { policy = {}, roles } = config;
  const held = Array.from(heldRoles(policy, roles), (role): RuleSource => [policy[role], { role }]);
  return createJudge([[config], ...held]);
}

/**
 * Answers who may do what, from roles, grants and denies. Nothing is allowed by default.
 * Name a key type, as in `createPermissions<'post:read' | 'post:edit'>()`, to have keys checked.
 *
 * @example
 * ```ts
 * import { createPermissions } from '@typefit/core';
 *
 * const { getPermissions } = createPermissions({ grants: ['post:*'], denies: ['post:purge'] });
 * const canRead = getPermissions('post:read');
 * const [canEdit, canPurge] = getPermissions(['post:edit', 'post:purge']);
 * ```
 */
export function createPermissions<Key extends string = string>(
  config?: NoInfer<PermissionsConfig<Key>>,
): Permissions<Key>;
export function createPermissions(config: PermissionsConfig = {}): Permissions {
  const { subscribe, notifyAll } = createListeners();
  // Kept as text, so that no caller holds a reference into it.
  let savedConfig = '{}';
  let judge: Judge;
  const cache = cacheAnswers((key) => judge.byWildcard(key)?.allowed ?? false);

  const toJSON = (): PermissionsConfig => JSON.parse(savedConfig);

  function update(changes: PermissionsConfig): void {
    const next = { ...toJSON(), ...givenParts(changes) };
    checkConfig(next);

    savedConfig = JSON.stringify(next);
    judge = judgeOf(next);
    cache.startWith(Array.from(judge.named, ([key, { allowed }]) => [key, allowed]));
    notifyAll();
  }

  update(config);
  const questions = questionsFor(cache.answer, (key) => ({
    allowed: false,
    ...verdictOf(judge, key),
  }));
  return Object.assign(questions, { update, subscribe, toJSON });
}
