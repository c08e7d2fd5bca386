import { type DependentPlugin, refuse, TypefitError } from '@typefit/core';
import * as React from 'react';
import { type BaseSyntheticEvent, useRef, useState, useTransition } from 'react';
import { createSnapshotter } from '../../checks/snapshot.js';
import { CHECK_FAILED } from '../../checks/tasks.js';
import { formNodeOf } from '../../fields/form-node.js';
import type { ActionState } from '../../form/form-action.js';
import type { GivenContext } from '../../issues/context.js';
import { findingAt } from '../../issues/pass.js';
import { issueOf } from '../../issues/wording.js';
import { formToolsOf } from '../typed-form/form-tools.js';
import type { AnyTypedForm } from '../typed-form/types.js';
import { appendOtherInputs, formDataOf } from './form-data-of.js';
import { forValuesNow } from './late-issues.js';
import type { FormActionTypes, FormProps, FormSubmitter } from './types.js';
import { usePostedAnswer } from './use-posted-answer.js';

type State = ActionState<unknown> | undefined;
type Action = (previous: State, formData: FormData) => Promise<State>;
type UseActionState = (action: Action, first: State) => [State, FormProps['action'], boolean];

interface Options {
  action: Action;
  form: unknown;
  context?: GivenContext;
  progressive?: boolean;
}

/** Fails a submit whose error React already has. */
const THROWN_IN_TRANSITION = /* @__PURE__ */ Symbol('thrown in transition');

/** Looked up by name, since a bundler refuses an import that React 18 does not have. */
function actionStateHook(): UseActionState {
  const hook: UseActionState | undefined = Reflect.get(React, 'useActionState');
  if (hook) return hook;
  throw new TypefitError(
    'invalid-plugin',
    `useFormAction needs React 19, and this is ${React.version}. Upgrade, or call the action in handleSubmit.`,
  );
}

/** How browsers word a request that got no answer. */
const isOffline = (error: unknown): boolean =>
  error instanceof TypeError &&
  /^(failed to fetch|fetch failed|load failed|network ?error)/i.test(error.message);

function useFormActionOf(host: AnyTypedForm, options: Options): FormSubmitter {
  const { action, context = {}, progressive } = options;
  const useActionState = actionStateHook();
  if (typeof action !== 'function') refuse('action', 'a result of formAction', action);
  const form = formNodeOf(options.form);
  const tools = formToolsOf(host);
  tools.renderValues();

  // The action goes in as it is: only then can React post to it without JavaScript.
  const [posted, post, isPosting] = useActionState(action, undefined);
  usePostedAnswer(posted, form, tools, host);

  const [sent, setSent] = useState<{ state: State }>();
  // Annotated, since React 18's types know no async transition.
  const [isSending, startSending]: [boolean, (work: () => void) => void] = useTransition();
  const isBusy = useRef(false);

  /** A throw also goes through the transition, to an error boundary or a router that redirects. */
  const send = (data: FormData): Promise<{ state: State } | { error: unknown }> =>
    new Promise((resolve) =>
      startSending(async () => {
        try {
          resolve({ state: await action(undefined, data) });
        } catch (error) {
          resolve({ error });
          if (!isOffline(error)) throw error;
        }
      }),
    );

  async function submit(event: BaseSyntheticEvent): Promise<void> {
    const data = formDataOf(form, tools.getLiveValues(), context.locale, tools.getDisabledNames());
    if (event.nativeEvent) appendOtherInputs(data, form, event.nativeEvent as SubmitEvent);
    const { copy: sentValues } = createSnapshotter()(tools.getLiveValues());
    const answer = await send(data);
    if ('error' in answer) {
      if (!isOffline(answer.error)) throw THROWN_IN_TRANSITION;
      host.setIssues([issueOf(findingAt([], CHECK_FAILED), context)]);
      return;
    }
    const { state } = answer;
    if (typeof state?.ok !== 'boolean') refuse("The action's answer", 'that of formAction', state);
    setSent({ state });
    if (!state.ok) host.setIssues(forValuesNow(state.issues, sentValues, tools.getLiveValues()));
  }

  async function onSubmit(event: BaseSyntheticEvent): Promise<void> {
    event.preventDefault();
    if (isBusy.current) return;
    isBusy.current = true;
    setSent({ state: undefined });
    try {
      await host.handleSubmit(() => submit(event))(event);
    } catch (error) {
      if (error !== THROWN_IN_TRANSITION) throw error;
    } finally {
      isBusy.current = false;
    }
  }

  const state = sent ? sent.state : posted;
  return {
    getFormProps: () => ({ action: post, onSubmit, noValidate: !progressive }),
    isPending: isSending || isPosting,
    result: state?.ok ? state.result : undefined,
  };
}

/**
 * A plugin that submits to a server action made by `formAction`, with or without JavaScript. It
 * needs React 19.
 *
 * @example
 * ```tsx
 * import { defineForm, field, type FormAction } from '@typefit/form';
 * import { useFormAction, useTypedForm } from '@typefit/form/react';
 *
 * const form = defineForm({ email: field.email() });
 *
 * function SignUp({ save }: { save: FormAction<{ id: number }> }) {
 *   const page = useTypedForm({ form, plugins: [useFormAction], action: save });
 *   return (
 *     <form {...page.getFormProps()}>
 *       <input aria-label="Email" {...page.getFieldProps('email')} />
 *       <output>{page.result?.id}</output>
 *     </form>
 *   );
 * }
 * ```
 */
export const useFormAction = useFormActionOf as unknown as DependentPlugin<FormActionTypes>;
