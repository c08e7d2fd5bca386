import type { AnyCheck } from '../checks/annotation.js';
import type { FormNode } from '../fields/form-node.js';
import { fieldNodesOf, type GroupNode, groupNode } from '../fields/group-node.js';
import type { StandardResult } from '../fields/standard-schema.js';
import type {
  ConditionCheck,
  Fields,
  HasAsyncField,
  OutputsOf,
  ValuesOf,
} from '../fields/types.js';
import type { GivenContext } from '../issues/context.js';
import { createRule, type Rule } from './rule.js';
import type { Form, RuleOptions, Validation } from './types.js';
import { validate } from './validate.js';

function withRules(group: GroupNode, rules: readonly Rule[]): FormNode {
  const run: FormNode['run'] = (raw, pass) => {
    const before = pass.findings.length;
    const output = group.run(raw, pass);
    if (!output) return output;
    const failed = pass.findings.slice(before).map(({ path }) => path[pass.path.length]);
    for (const rule of rules) {
      if (!rule.names.some((name) => failed.includes(name))) rule.run(output, pass);
    }
    return output;
  };
  const isAsync = group.isAsync || rules.some((rule) => rule.isAsync);
  return { ...group, rules, isAsync, run: rules.length > 0 ? run : group.run };
}

const asStandard = (result: Validation<unknown>): StandardResult<unknown> =>
  result.ok ? { value: result.value } : { issues: result.issues };

function createForm(group: GroupNode, rules: readonly Rule[]): object {
  const node = withRules(group, rules);
  return {
    defaultValues: node.blank(),
    validate: (values: unknown, context?: GivenContext) => validate(node, values, context),
    rule: (names: readonly string[], test: AnyCheck, options?: RuleOptions) =>
      createForm(group, [...rules, createRule(group, names, test, options)]),
    '~form': node,
    '~standard': {
      version: 1,
      vendor: 'typefit',
      validate(values: unknown, options?: { libraryOptions?: GivenContext }) {
        const result = validate(node, values, options?.libraryOptions);
        return result instanceof Promise ? result.then(asStandard) : asStandard(result);
      },
    },
  };
}

/**
 * Describes a form once, for its two types, its validator and its resolver.
 *
 * @example
 * ```ts
 * import { defineForm, field } from '@typefit/form';
 *
 * const login = defineForm({ email: field.email(), password: field.password() });
 * const result = login.validate({ email: ' ada@example.com ', password: 'secret' });
 * if (result.ok) console.log(result.value.email); // 'ada@example.com'
 * ```
 */
export function defineForm<Members extends Fields>(
  this: ConditionCheck<Members>,
  fields: Members,
): Form<
  ValuesOf<Members, 'input'>,
  ValuesOf<Members, 'output'>,
  HasAsyncField<Members>,
  OutputsOf<Members>
>;
export function defineForm(fields: Fields): object {
  return createForm(groupNode(fieldNodesOf(fields)), []);
}
