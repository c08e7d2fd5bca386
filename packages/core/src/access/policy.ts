import { describeValue, refuse } from '../errors/refuse.js';
import { checkPolicy, checkRules, INVALID_POLICY } from '../permissions/check-config.js';
import { createJudge, type Judge } from '../permissions/judge.js';
import { isPlainObject } from '../values/plain-object.js';
import { checkConditions, isUserTest } from './conditions.js';
import type { AccessConfig, AccessRole, FieldTest } from './types.js';

export interface NamedCondition {
  readonly name: string;
  readonly tests: readonly (readonly [field: string, test: FieldTest])[];
}

/** The rules that one role lists under one condition, or under none. */
export interface Section {
  readonly judge: Judge;
  readonly condition: NamedCondition | undefined;
}

export type PolicySource = Pick<AccessConfig, 'conditions' | 'policy'>;

/** The part of a config that all users share. Nothing in it depends on a user, or ever changes. */
export interface CompiledPolicy {
  readonly source: PolicySource;
  readonly roles: Readonly<Record<string, AccessRole>>;
  /** The properties of `user` that some condition names. */
  readonly userProperties: readonly string[];
  sectionsOf(role: string): readonly Section[];
}

const CONDITIONAL_PARTS = ['grantsIf', 'deniesIf'] as const;

function checkConditionalRules(subject: string, lists: unknown, conditions: object): void {
  if (!isPlainObject(lists)) {
    refuse(subject, 'an object of rules by condition', lists, INVALID_POLICY);
  }
  for (const [name, rules] of Object.entries(lists)) {
    if (!Object.hasOwn(conditions, name)) {
      refuse(`Each name in ${subject}`, 'one of the conditions', name, INVALID_POLICY);
    }
    if (!Array.isArray(rules)) {
      refuse(`${describeValue(name)} in ${subject}`, 'an array', rules, INVALID_POLICY);
    }
    checkRules(describeValue(name), subject, rules);
  }
}

function checkSource({ conditions = {}, policy = {} }: PolicySource): void {
  checkConditions(conditions);
  checkPolicy(policy, CONDITIONAL_PARTS);
  for (const [name, role] of Object.entries(policy)) {
    for (const part of CONDITIONAL_PARTS) {
      if (role[part] === undefined) continue;
      checkConditionalRules(`${part} of role ${describeValue(name)}`, role[part], conditions);
    }
  }
}

export function compilePolicy({ conditions, policy }: PolicySource): CompiledPolicy {
  checkSource({ conditions, policy });
  // A copy, so that no caller holds a reference into it.
  const source: PolicySource = JSON.parse(JSON.stringify({ conditions, policy }));
  const roles = source.policy ?? {};
  const conditionNamed = (name: string): NamedCondition => ({
    name,
    tests: Object.entries(source.conditions?.[name] ?? {}),
  });
  const tests = Object.values(source.conditions ?? {}).flatMap((fields) => Object.values(fields));

  function compileRole(role: string): Section[] {
    const { grantsIf = {}, deniesIf = {} } = roles[role];
    const conditional = [
      ...Object.entries(grantsIf).map(([name, grants]) => [name, { grants }] as const),
      ...Object.entries(deniesIf).map(([name, denies]) => [name, { denies }] as const),
    ];
    return [
      { judge: createJudge([[roles[role], { role }]]), condition: undefined },
      ...conditional.map(([name, rules]) => ({
        judge: createJudge([[rules, { role }]]),
        condition: conditionNamed(name),
      })),
    ];
  }

  // A role is compiled when it is first held, since a page holds few of them.
  const sectionsByRole = new Map<string, Section[]>();
  return {
    source,
    roles,
    userProperties: [...new Set(tests.filter(isUserTest).map(({ user }) => user))],
    sectionsOf(role) {
      let sections = sectionsByRole.get(role);
      if (!sections) {
        sections = compileRole(role);
        sectionsByRole.set(role, sections);
      }
      return sections;
    },
  };
}
