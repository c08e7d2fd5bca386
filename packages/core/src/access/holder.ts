import { cacheAnswers } from '../permissions/answer-cache.js';
import { checkHolder } from '../permissions/check-config.js';
import { checkKey, createJudge, heldRoles, type Judge, verdictOf } from '../permissions/judge.js';
import type { Explanation } from '../permissions/types.js';
import type { CompiledPolicy, NamedCondition } from './policy.js';
import type { AccessConfig, AccessHolder, ConditionValue } from './types.js';
import { allowedValues, type KeptUser, keepUser } from './user.js';

/** One field of a condition, with the user's own values filled in. */
export interface Comparison {
  readonly field: string;
  /** `undefined` if the user lacks the property that would give them. */
  readonly values: readonly ConditionValue[] | undefined;
  /** The `typeof` of each value but `null`. */
  readonly types: readonly string[];
}

/** A held rule that covers a key. Whether it counts for a record is up to its condition, if any. */
export interface Match {
  readonly verdict: Explanation;
  readonly condition: { readonly name: string; readonly comparisons: Comparison[] } | undefined;
}

/** One user under one policy. An update makes a new one. */
export interface Holder extends Omit<AccessHolder, 'user'> {
  readonly policy: CompiledPolicy;
  readonly user: KeptUser;
  matchesOf(key: string): readonly Match[];
}

/** A section of the policy, with one user's values in its condition. */
interface HeldSection {
  readonly judge: Judge;
  readonly condition: Match['condition'];
}

function conditionFor(user: KeptUser, { name, tests }: NamedCondition): Match['condition'] {
  const comparisons = tests.map(([field, test]) => {
    const values = allowedValues(test, user);
    const types = (values ?? []).filter((value) => value !== null).map((value) => typeof value);
    return { field, values, types };
  });
  return { name, comparisons };
}

function findMatches(sections: readonly HeldSection[], key: string): Match[] {
  checkKey(key);
  const matches: Match[] = [];
  for (const { judge, condition } of sections) {
    const verdict = verdictOf(judge, key);
    if (verdict) matches.push({ verdict, condition });
  }
  return matches;
}

// Most requests ask fewer questions than it takes to repay a cache.
const QUESTIONS_BEFORE_CACHING = 8;

function matcherOf(sections: readonly HeldSection[]): Holder['matchesOf'] {
  let asked = 0;
  let cached: Holder['matchesOf'] | undefined;
  return (key) => {
    if (cached) return cached(key);
    if (++asked === QUESTIONS_BEFORE_CACHING) {
      cached = cacheAnswers((each) => findMatches(sections, each)).answer;
    }
    return findMatches(sections, key);
  };
}

/** `subject` is what an error calls `given`. */
export function createHolder(subject: string, policy: CompiledPolicy, given: AccessHolder): Holder {
  const { roles, grants, denies } = given;
  checkHolder(subject, policy.roles, { roles, grants, denies }, 'roles');
  const user = keepUser(given.user, policy.userProperties);

  const sections: HeldSection[] = [];
  if (grants || denies) {
    sections.push({ judge: createJudge([[{ grants, denies }]]), condition: undefined });
  }
  for (const role of heldRoles(policy.roles, roles)) {
    for (const { judge, condition } of policy.sectionsOf(role)) {
      sections.push({ judge, condition: condition && conditionFor(user, condition) });
    }
  }

  return {
    policy,
    user,
    roles: roles?.slice(),
    grants: grants?.slice(),
    denies: denies?.slice(),
    matchesOf: matcherOf(sections),
  };
}

/** The config that would make this holder. Its parts are the holder's own, and must not change. */
export function configOf({ policy, roles, grants, denies, user }: Holder): AccessConfig {
  const kept = user.size > 0 ? Object.fromEntries(user) : undefined;
  return { ...policy.source, roles, grants, denies, user: kept };
}
