import type { Flat, Refusing } from '@typefit/core';
import type { AnyCheck } from '../checks/annotation.js';
import type { CheckArguments, Checks, HasAsyncCheck } from '../checks/types.js';
import type {
  AsName,
  ConditionMistake,
  EitherAsync,
  Field,
  Fields,
  HasAsyncField,
  TypesAt,
  ValuesOf,
} from './types.js';
import { variantNode } from './variant-node.js';
import { withChecks } from './with-checks.js';

export type Branches = Readonly<Record<string, Fields>>;

type NameIn<Branch> = Branch extends unknown ? keyof Branch : never;

type InputAt<Branch extends Fields, Name> = Branch extends unknown
  ? Name extends keyof Branch
    ? TypesAt<Branch, Name>['input']
    : never
  : never;

/** One flat group: the tag, and every branch's fields. */
export type VariantInput<Tag extends string, Given extends Branches> = Flat<
  { [Key in Tag]: AsName<keyof Given> | '' } & {
    [Name in NameIn<Given[keyof Given]>]?: InputAt<Given[keyof Given], Name>;
  }
>;

/** A union, told apart by the tag. */
export type VariantOutput<Tag extends string, Given extends Branches> = {
  [Name in keyof Given]-?: Flat<{ [Key in Tag]: AsName<Name> } & ValuesOf<Given[Name], 'output'>>;
}[keyof Given];

/** A form is async whichever branch is chosen, if any branch is. */
export type HasAsyncBranch<Given extends Branches> = HasAsyncField<{
  [Name in keyof Given]: Field<unknown, unknown, HasAsyncField<Given[Name]>>;
}>;

type VariantCheck<Tag extends string, Given extends Branches> = Refusing<
  {
    [Name in keyof Given]: Tag extends keyof Given[Name]
      ? `A branch has a field named like the tag, '${Tag}'`
      : ConditionMistake<Given[Name] & { [Key in Tag]: Field<unknown, AsName<Name>> }>;
  }[keyof Given]
>;

/**
 * One of several sets of fields, chosen by the field `tag`. Its input is one flat group, of which
 * only the chosen branch's fields count.
 *
 * @example
 * ```ts
 * import { field } from '@typefit/form';
 *
 * const payment = field.variant('method', { card: { number: field.text() }, cash: {} });
 * // gives { method: 'card'; number: string } | { method: 'cash' }
 * ```
 */
export function variant<
  Tag extends string,
  Cases extends Branches,
  Given extends Checks<VariantOutput<Tag, Cases>> = [],
>(
  this: VariantCheck<Tag, Cases>,
  tag: Tag,
  branches: Cases,
  ...checks: CheckArguments<VariantOutput<Tag, Cases>, Given>
): Field<
  VariantInput<Tag, Cases>,
  VariantOutput<Tag, Cases>,
  EitherAsync<HasAsyncBranch<Cases>, HasAsyncCheck<Given>>
> {
  return { '~node': withChecks(variantNode(tag, branches), checks as readonly AnyCheck[]) };
}
