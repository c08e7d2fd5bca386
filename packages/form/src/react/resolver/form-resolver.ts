import type { FieldErrors, FieldValues, Resolver, ResolverResult } from 'react-hook-form';
import { messageOf } from '../../engine/problem.js';
import { createSession, createSlot, evaluate, type Session } from '../../engine/session.js';
import { assertContext, type FormContext } from '../../form/context.js';
import { formNodeOf } from '../../form/form-node.js';
import type { FormOf } from '../../form/types.js';
import { type DisabledFields, disabledAfter, isDisabled } from './disabled.js';
import { addError } from './nest-errors.js';
import { showNatively } from './show-natively.js';

interface MountedSession extends Session {
  /** The locale in which the slots' values were read. */
  locale?: string | undefined;
  disabled?: DisabledFields;
}

// Keyed by react-hook-form's live values, which belong to one mounted form and outlast a resolver
// that is written inline.
const sessions = new WeakMap<object, MountedSession>();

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
  context?: FormContext,
): Resolver<Input, unknown, Output>;
export function formResolver(form: unknown, context: FormContext = {}): Resolver {
  const node = formNodeOf(form);
  assertContext(context);

  return (values, _, { fields, names = [], criteriaMode, shouldUseNativeValidation }) => {
    const session: MountedSession = sessions.get(values) ?? createSession(node, context, true);
    sessions.set(values, session);
    // What the slots remember was read by one form, in one locale.
    if (session.node !== node || session.locale !== context.locale) session.root = createSlot([]);
    session.node = node;
    session.context = context;
    session.locale = context.locale;
    // This call keeps its own set, so inputs that are disabled while a submit waits still count.
    const disabled = disabledAfter(session.disabled, names, fields);
    session.disabled = disabled;
    session.retries = names;

    function finish(): ResolverResult {
      // Built afresh, since react-hook-form changes it.
      const errors: FieldErrors = {};
      let { output } = session;
      for (const { place, problem } of session.findings) {
        if (disabled && isDisabled(place.path, disabled)) continue;
        output = {};
        const message = messageOf(problem, session.context);
        addError(errors, place, problem.code, message, criteriaMode === 'all');
      }
      if (shouldUseNativeValidation) showNatively(errors, names, fields);
      return { values: output, errors } as ResolverResult;
    }

    return evaluate(session, values, finish);
  };
}
