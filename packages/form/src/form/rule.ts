import { assertKnownProperties, refuse } from '@typefit/core';
import { type AnyCheck, annotate, annotationOf } from '../checks/annotation.js';
import { runnerOf } from '../checks/run-checks.js';
import { blame, fieldAt } from '../fields/blame.js';
import type { GroupNode } from '../fields/group-node.js';
import type { FieldNode, RuleScope } from '../fields/node.js';
import type { Finding, Pass } from '../issues/pass.js';
import { getOwn, setOwn } from '../issues/records.js';
import type { RuleOptions } from './types.js';

export interface Rule extends RuleScope {
  readonly isAsync: boolean;
  /** Follows the form's fields in a pass, if those that it names are valid. */
  run(output: object, pass: Pass): void;
}

export function createRule(
  group: GroupNode,
  given: readonly string[],
  test: AnyCheck,
  options: RuleOptions = {},
): Rule {
  if (!Array.isArray(given) || given.length === 0) {
    refuse("A rule's names", 'an array of one or more field names', given);
  }
  assertKnownProperties('options', options, ['message', 'code', 'on']);
  const names: string[] = [...given];
  const own = annotationOf(test);
  const { message = own.wording, code = own.code, on = given.at(-1) } = options;
  const fieldNamed = (name: string): FieldNode =>
    group.fields.get(name) ??
    refuse('Each field that a rule names', `one of ${[...group.fields.keys()].join(', ')}`, name);
  for (const name of names) fieldNamed(name);
  const target = fieldNamed(on);

  const check = annotate((...args: never[]) => test(...args), { ...own, code, wording: message });
  const runCheck = runnerOf([check]);

  /** A finding with no path of its own goes to `on`. None shows on a disabled field. */
  function placed(finding: Finding, output: object, { path, live }: Pass): Finding[] {
    const isAboutContents = finding.path.length > path.length;
    const inside = isAboutContents ? finding.path.slice(path.length) : [on];
    const field = fieldAt(group, inside, output);
    const whole = [...path, ...inside];
    return live?.isDisabled(whole) ? [] : [{ ...finding, path: whole, field, isAboutContents }];
  }

  function run(output: object, pass: Pass): void {
    const { findings, path } = pass;
    const values = {};
    for (const name of names) setOwn(values, name, getOwn(output, name));
    const before = findings.length;
    if (own.consult) {
      path.push(on);
      own.consult([check], values, pass);
      if (findings.length > before) blame(target, pass, before);
      path.pop();
    } else {
      runCheck(values, pass);
      for (const finding of findings.splice(before))
        findings.push(...placed(finding, output, pass));
    }
  }

  return { names, blames: own.findFaults ? [...names, on] : [on], isAsync: !!own.consult, run };
}
