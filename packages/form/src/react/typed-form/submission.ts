import type { BaseSyntheticEvent } from 'react';
import type { FieldValues, SubmitErrorHandler } from 'react-hook-form';
import { CHECK_FAILED } from '../../checks/tasks.js';
import { findingAt } from '../../issues/pass.js';
import { assertIssues, issueOf, type ReportedIssue } from '../../issues/wording.js';
import { forgetResults } from '../resolver/live-form.js';
import { emit } from './emitter.js';
import type { MountedForm } from './mounted-form.js';
import { liveValuesOf } from './private-members.js';
import { focusError, showIssues } from './shown-errors.js';
import type { AnyTypedForm } from './types.js';

type Submission = Pick<AnyTypedForm, 'handleSubmit' | 'setIssues'>;
type OnValid = (values: unknown, event?: BaseSyntheticEvent) => unknown;

const showsAnyError = ({ form, methods }: MountedForm): boolean =>
  ['root', 'form', ...form.fields.keys()].some((name) => methods.getFieldState(name).invalid);

/** Submitting, the server's issues, and telling plugins of both. */
export function createSubmission(mounted: MountedForm): Submission {
  const { events } = mounted;

  function announceInvalid(): void {
    mounted.refusals++;
    emit(events.outcome, 'invalid');
  }

  function setIssues(issues: readonly ReportedIssue[]): void {
    assertIssues(issues);
    showIssues(mounted, issues);
    if (issues.length === 0) return;
    // The server knows better than an async check's remembered answer.
    if (issues.some(({ path }) => path.length > 0))
      forgetResults(liveValuesOf(mounted.methods.control));
    focusError(mounted);
    announceInvalid();
  }

  async function runHandler(handle: () => unknown): Promise<unknown> {
    // Taken first, since a handler that leaves the page also ends the subscriptions.
    const listeners = events.outcome.listeners();
    const endings = events.submit.listeners().map((listener) => listener());
    const { refusals } = mounted;
    let hasSucceeded = false;
    try {
      const result = await handle();
      hasSucceeded = mounted.refusals === refusals && !showsAnyError(mounted);
      return result;
    } finally {
      for (const end of endings) end(hasSucceeded);
      if (hasSucceeded) for (const listener of listeners) listener('submitted');
    }
  }

  const validateAndHandle = (onValid: OnValid, onInvalid?: SubmitErrorHandler<FieldValues>) =>
    mounted.methods.handleSubmit(
      (values, event) => {
        // Before 7.90 an error under `root` is dropped, and the submit goes ahead with no values.
        const wasRefused =
          mounted.findings.length > 0 &&
          Object.values(Object(values)).every((value) => value === undefined);
        if (!wasRefused) return runHandler(() => onValid(values, event));
        const issues = mounted.findings.map((finding) => issueOf(finding, mounted.context));
        const errors = showIssues(mounted, issues);
        announceInvalid();
        return onInvalid?.(errors, event);
      },
      (errors, event) => {
        if (mounted.options.shouldUseNativeValidation) focusError(mounted);
        announceInvalid();
        return onInvalid?.(errors, event);
      },
    );

  /** Newer versions give a submit up, in silence, if a record arrives during an async check. */
  const handleSubmit =
    (onValid: OnValid, onInvalid?: SubmitErrorHandler<FieldValues>) =>
    async (event?: BaseSyntheticEvent) => {
      let [hasRecordArrived, isHandled] = [false, false];
      const stop = events.reset.on(({ defaults }) => {
        hasRecordArrived ||= defaults === 'new';
      });
      const noting =
        <Args extends unknown[]>(handler?: (...args: Args) => unknown) =>
        (...args: Args) => {
          isHandled = true;
          return handler?.(...args);
        };
      const result = await validateAndHandle(
        noting(onValid),
        noting(onInvalid),
      )(event).finally(stop);
      if (hasRecordArrived && !isHandled)
        setIssues([issueOf(findingAt([], CHECK_FAILED), mounted.context)]);
      return result;
    };

  return { handleSubmit: handleSubmit as Submission['handleSubmit'], setIssues };
}
