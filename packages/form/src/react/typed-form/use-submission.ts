import { refuse } from '@typefit/core';
import { type BaseSyntheticEvent, useMemo, useState } from 'react';
import type { FieldErrors, FieldValues, SubmitErrorHandler, UseFormReturn } from 'react-hook-form';
import type { FormNode } from '../../fields/form-node.js';
import { nodeAt } from '../../form/field-names.js';
import type { FormContext } from '../../issues/context.js';
import { addError } from '../resolver/nest-errors.js';
import type { AnyTypedForm, Outcome, ReportedIssue } from './types.js';

type Listener = (outcome: Outcome) => void;
type Handlers<Result> = [
  (values: unknown, event?: BaseSyntheticEvent) => Result,
  SubmitErrorHandler<FieldValues>?,
];

const isIssue = (issue: Partial<ReportedIssue> | undefined): boolean =>
  Array.isArray(issue?.path) && typeof issue.code === 'string' && typeof issue.message === 'string';

function errorsOf(
  issues: readonly ReportedIssue[],
  form: FormNode,
  listsAll: boolean,
): FieldErrors {
  if (!Array.isArray(issues)) refuse('issues', 'an array', issues);
  const errors: FieldErrors = {};
  for (const issue of issues) {
    if (!isIssue(issue)) refuse('An issue', '{ path, code, message }', issue);
    const { path, code, message } = issue;
    const isList = nodeAt(form, path.join('.'))?.kind === 'list';
    addError(errors, { path, isList }, code, message, listsAll);
  }
  return errors;
}

/** Submitting, the server's issues, and telling plugins of both. */
export function useSubmission(
  form: FormNode,
  { control, handleSubmit }: UseFormReturn<FieldValues, FormContext, unknown>,
): Pick<AnyTypedForm, 'handleSubmit' | 'setIssues' | 'onOutcome'> {
  const [events] = useState(() => {
    const listeners = new Set<Listener>();
    const onOutcome = (listener: Listener): (() => void) => {
      if (typeof listener !== 'function') refuse('listener', 'a function', listener);
      listeners.add(listener);
      return () => void listeners.delete(listener);
    };
    return { listeners, onOutcome, rejections: 0 };
  });

  return useMemo(() => {
    function announceInvalid(): void {
      events.rejections++;
      for (const listener of [...events.listeners]) listener('invalid');
    }

    return {
      onOutcome: events.onOutcome,

      handleSubmit: <Result>(...[onValid, onInvalid]: Handlers<Result>) =>
        handleSubmit<Promise<Result>>(
          async (values, event) => {
            // Taken first, since a handler that leaves the page also ends the subscriptions.
            const listeners = [...events.listeners];
            const { rejections } = events;
            const result = await onValid(values, event);
            const hasErrors = Object.keys(control._formState.errors).length > 0;
            if (events.rejections === rejections && !hasErrors) {
              for (const listener of listeners) listener('submitted');
            }
            return result;
          },
          (errors, event) => {
            announceInvalid();
            return onInvalid?.(errors, event);
          },
        ),

      setIssues(issues) {
        // `setError` cannot make the real array that a list's own error needs.
        control._setErrors(errorsOf(issues, form, control._options.criteriaMode === 'all'));
        if (issues.length === 0) return;
        control._focusError();
        announceInvalid();
      },
    };
  }, [control, events, form, handleSubmit]);
}
