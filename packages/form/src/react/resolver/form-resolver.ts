import type { FieldErrors, FieldValues, Resolver, ResolverResult } from 'react-hook-form';
import { type FormNode, formNodeOf } from '../../fields/form-node.js';
import { walk } from '../../form/evaluate.js';
import type { FormOf } from '../../form/types.js';
import { assertContext, type GivenContext, type Locale } from '../../issues/context.js';
import { createPass, type Judge, type LiveForm, type Pass } from '../../issues/pass.js';
import type { Path } from '../../issues/problem.js';
import { messageOf } from '../../issues/wording.js';
import { type DisabledFields, disabledAfter, isDisabled } from './disabled.js';
import { createMemory, type Memory } from './memory.js';
import { addError } from './nest-errors.js';
import { showNatively } from './show-natively.js';

/** What the resolver keeps for one mounted form. */
interface Mounted extends LiveForm {
  readonly pass: Pass;
  form: FormNode;
  memory: Memory;
  /** The locale in which the remembered values were read. */
  locale: Locale;
  disabled: DisabledFields;
  /** The fields that react-hook-form last asked about. */
  names: readonly string[];
}

function isNamed(path: Path, names: readonly string[]): boolean {
  const own = `${path.join('.')}.`;
  return names.some((name) => own.startsWith(`${name}.`) || name.startsWith(own));
}

function mount(form: FormNode, context: GivenContext): Mounted {
  const live = {
    form,
    locale: context.locale,
    disabled: undefined,
    names: [],
    memory: createMemory(),
    recall: (judge: Judge, raw: unknown, pass: Pass) => mounted.memory.recall(judge, raw, pass),
    // What a group remembers takes no account of disabled fields.
    lastRunOf: (template: object, pass: Pass) =>
      mounted.disabled?.size ? undefined : mounted.memory.lastRunOf(template, pass),
    isDisabled: (path: Path) => !!mounted.disabled && isDisabled(path, mounted.disabled),
    retries: (path: Path) => isNamed(path, mounted.names),
  };
  const mounted: Mounted = Object.assign(live, { pass: createPass(context, live) });
  return mounted;
}

// Keyed by react-hook-form's live values, which belong to one mounted form and outlast a resolver
// that is written inline.
const mountedForms = new WeakMap<object, Mounted>();

/**
 * A react-hook-form resolver, from which `useForm` infers both of the form's types. It remembers
 * each field's result, so a keystroke runs only that field's checks.
 *
 * @example
 * ```ts
 * import { defineForm, field } from '@typefit/form';
 * import { formResolver } from '@typefit/form/react';
 * import { useForm } from 'react-hook-form';
 *
 * const order = defineForm({ price: field.number() });
 *
 * function useOrder(locale: string) {
 *   return useForm({ resolver: formResolver(order, { locale }), defaultValues: order.defaultValues });
 * }
 * ```
 */
export function formResolver<Input extends FieldValues, Output>(
  form: FormOf<Input, Output>,
  context?: GivenContext,
): Resolver<Input, unknown, Output>;
export function formResolver(form: unknown, context: GivenContext = {}): Resolver {
  const node = formNodeOf(form);
  assertContext(context);

  return (values, _, { fields, names = [], criteriaMode, shouldUseNativeValidation }) => {
    const mounted = mountedForms.get(values) ?? mount(node, context);
    mountedForms.set(values, mounted);
    const { pass } = mounted;
    if (mounted.locale !== context.locale) mounted.memory = createMemory();
    pass.context = context;
    mounted.form = node;
    mounted.locale = context.locale;
    mounted.names = names;
    // This call keeps its own set, so inputs that are disabled while a submit waits still count.
    const disabled = disabledAfter(mounted.disabled, names, fields);
    let output: unknown;

    function repeat(): void {
      mounted.disabled = disabled;
      output = walk(mounted.form, values, pass);
    }

    function finish(): ResolverResult {
      // Built afresh, since react-hook-form changes it.
      const errors: FieldErrors = {};
      for (const finding of pass.findings) {
        const place = { path: finding.path, isList: finding.field?.kind === 'list' };
        const message = messageOf(finding, pass.context);
        addError(errors, place, finding.problem.code, message, criteriaMode === 'all');
      }
      if (shouldUseNativeValidation) showNatively(errors, names, fields);
      return { values: pass.findings.length > 0 ? {} : output, errors } as ResolverResult;
    }

    repeat();
    return pass.tasks ? pass.tasks.settle(repeat, finish) : finish();
  };
}
