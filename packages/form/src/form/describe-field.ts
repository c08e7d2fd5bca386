import { annotationOf, type Demands } from '../checks/annotation.js';
import { formNodeOf } from '../fields/form-node.js';
import { type FieldKind, type FieldNode, mayAnswerWithNothing } from '../fields/node.js';
import { fieldNamed, nodeAt, nodesAt } from './field-names.js';
import type { FieldName, OptionAt } from './name-types.js';
import type { FormOf } from './types.js';

/** What a field asks for, to build its input from. */
export interface FieldDescription<Option = unknown> {
  kind: FieldKind;
  label?: string;
  /** Whether leaving it blank is an issue, when it is not skipped. */
  required: boolean;
  /** A number, or a date or a time in the form of the field's output. */
  min?: number | string;
  max?: number | string;
  minLength?: number;
  maxLength?: number;
  /** For a file input, such as `'image/*,.pdf'`. */
  accept?: string;
  /** Of a choice, in order. */
  options?: Option[];
}

type Bound = 'min' | 'max' | 'minLength' | 'maxLength';

const BOUNDS: readonly Bound[] = ['min', 'max', 'minLength', 'maxLength'];

const demandsOf = ({ checks }: FieldNode): Demands[] =>
  checks.map((check) => annotationOf(check).demands?.() ?? {});

/** An input for a date and a time takes no bound that is only a day. */
function forInput(kind: FieldKind, name: Bound, bound: number | string): number | string {
  if (kind !== 'dateTime' || typeof bound !== 'string' || bound.includes('T')) return bound;
  return `${bound}T${name === 'min' ? '00:00' : '23:59:59'}`;
}

function tightest(kind: FieldKind, name: Bound, demands: Demands[]): number | string | undefined {
  const bounds = demands.flatMap((each) => each[name] ?? []);
  const ascending = bounds
    .map((bound) => forInput(kind, name, bound))
    .sort((one, other) => (one < other ? -1 : 1));
  return name.startsWith('min') ? ascending.at(-1) : ascending[0];
}

function isRequired(node: FieldNode): boolean {
  if (node.mayBeBlank) return false;
  if (node.kind === 'group') return [...(node.fields?.values() ?? [])].some(isRequired);
  return !mayAnswerWithNothing(node) || demandsOf(node).some(({ refusesEmpty }) => refusesEmpty);
}

function describeNode(node: FieldNode): FieldDescription {
  const { kind, label, options, row } = node;
  const demands = demandsOf(node);
  // A list of files is one input.
  const accept = [...demands, ...(row ? demandsOf(row) : [])].find((each) => each.accept)?.accept;
  const entries = Object.entries({
    kind,
    label,
    required: isRequired(node),
    ...Object.fromEntries(BOUNDS.map((name) => [name, tightest(kind, name, demands)])),
    accept,
    options: options && [...options],
  });
  const known = entries.filter(([, value]) => value !== undefined);
  return Object.fromEntries(known) as unknown as FieldDescription;
}

/** A variant's tag stands for the variant on a page, so it has the variant's label and need. */
export function describeAt(form: FieldNode, name: string, node: FieldNode): FieldDescription {
  const parent = nodeAt(form, name.replace(/\.?[^.]*$/, ''));
  if (parent?.variant && parent.fields?.get(parent.variant.tag) === node) {
    return { ...describeNode(parent), ...describeNode(node), required: isRequired(parent) };
  }
  return describeNode(node);
}

/** Of a name that branches share: what holds for them all, and the options of each. */
function inCommon(first: FieldDescription, others: readonly FieldDescription[]): FieldDescription {
  const all = [first, ...others];
  const shared = Object.entries(first).filter(([key, value]) =>
    others.every((other) => other[key as keyof FieldDescription] === value),
  );
  const options = [...new Set(all.flatMap((each) => each.options ?? []))];
  return {
    ...Object.fromEntries(shared),
    kind: first.kind,
    required: all.every(({ required }) => required),
    ...(all.some((each) => each.options) && { options }),
  };
}

/**
 * What a field asks for: its kind, its label, its bounds and its options.
 *
 * @example
 * ```ts
 * import { check, defineForm, describeField, field } from '@typefit/form';
 *
 * const order = defineForm({ size: field.choice(['s', 'm']), count: field.number(check.min(1)) });
 * describeField(order, 'count'); // { kind: 'number', required: true, min: 1 }
 * describeField(order, 'size').options; // ('s' | 'm')[]
 * ```
 */
export function describeField<Input, Name extends FieldName<Input>>(
  form: FormOf<Input, unknown>,
  name: Name,
): FieldDescription<OptionAt<Input, Name>>;
export function describeField(form: unknown, name: string): FieldDescription {
  const root = formNodeOf(form);
  const describe = (node: FieldNode): FieldDescription => describeAt(root, name, node);
  const first = describe(fieldNamed(root, name));
  return inCommon(first, nodesAt(root, name).slice(1).map(describe));
}
