import { refuse } from '@typefit/core';
import { type FormNode, formNodeOf } from '../fields/form-node.js';
import { assertContext, type GivenContext } from '../issues/context.js';
import { createPass } from '../issues/pass.js';
import { assertIssues, type Issue, type ReportedIssue } from '../issues/wording.js';
import { inputOf } from './evaluate.js';
import { nodeAt } from './field-names.js';
import { placeIn } from './field-place.js';
import { typedValues } from './typed-values.js';
import type { FormOf } from './types.js';
import { validate } from './validate.js';

/** What `reject` gives, for the handler to return. */
export interface Rejection {
  readonly '~rejected': true;
}

export interface ActionTools {
  /** Refuses the submit with these issues, as if the form had found them. */
  readonly reject: (issues: readonly ReportedIssue[]) => Rejection;
}

export type ActionState<Result> =
  | { ok: true; result: Result }
  | {
      ok: false;
      issues: Issue[];
      /** What was typed, as JSON, without passwords, secrets, files or unknown names. */
      values: Record<string, unknown>;
    };

/** What `formAction` gives. It fits React's `useActionState`. */
export type FormAction<Result> = (
  previous: unknown,
  formData: FormData,
) => Promise<ActionState<Result>>;

export type ActionContext = GivenContext | (() => GivenContext | PromiseLike<GivenContext>);

type Handler = (value: unknown, tools: ActionTools) => unknown;

const REJECTION: Rejection = { '~rejected': true };

/** A message may quote what was typed: an ambiguous number's readings, or a schema's "received". */
function withoutSecrets(issue: Issue, form: FormNode, input: unknown): Issue {
  const name = issue.path.join('.');
  const place = nodeAt(form, name) && placeIn(form, name, input);
  if (!place?.isSecret) return issue;
  const message =
    issue.code === 'ambiguous'
      ? issue.message.replace(/\d/g, '•')
      : issue.message.replaceAll(JSON.stringify(place.value ?? null), '"•••"');
  return { ...issue, message };
}

function refusal(form: FormNode, formData: unknown, issues: readonly Issue[]): ActionState<never> {
  const input = inputOf(form, formData, createPass({}));
  return {
    ok: false,
    issues: issues.map((issue) => withoutSecrets(issue, form, input)),
    values: Object(typedValues(form, input)),
  };
}

function asIssue({ path, code, message }: ReportedIssue, form: FormNode): Issue {
  const label = nodeAt(form, path.join('.'))?.label;
  return { path: [...path], code, message, ...(label !== undefined && { label }) };
}

/**
 * A server action that validates its FormData, and runs `handler` only on a valid value. If the
 * handler throws, so does the action.
 *
 * @example
 * ```ts
 * import { defineForm, field, formAction } from '@typefit/form';
 *
 * declare function insert(email: string): Promise<number | undefined>;
 *
 * export const save = formAction(defineForm({ email: field.email() }), async ({ email }, { reject }) => {
 *   const id = await insert(email);
 *   return id ? { id } : reject([{ path: ['email'], code: 'taken', message: 'Taken.' }]);
 * });
 * ```
 */
export function formAction<Output, Returned>(
  form: FormOf<unknown, Output>,
  handler: (value: Output, tools: ActionTools) => Returned,
  context?: ActionContext,
): FormAction<Exclude<Awaited<Returned>, Rejection>>;
export function formAction(
  form: unknown,
  handler: Handler,
  context: ActionContext = {},
): FormAction<unknown> {
  const node = formNodeOf(form);
  if (typeof handler !== 'function') refuse("formAction's handler", 'a function', handler);
  if (typeof context !== 'function') assertContext(context);

  return async (_previous, formData) => {
    // As a form's own `action`, it gets the FormData first, and would validate a blank form.
    if (formData === undefined) refuse("An action's second argument", 'a FormData', formData);
    const given = typeof context === 'function' ? await context() : context;
    const validation = await validate(node, formData, given);
    if (!validation.ok) return refusal(node, formData, validation.issues);

    // Kept here, so that a rejection also counts if the handler forgets to return it.
    const rejected: Issue[] = [];
    const reject: ActionTools['reject'] = (issues) => {
      assertIssues(issues);
      if (issues.length === 0) refuse("reject's issues", 'an array of one or more', issues);
      rejected.push(...issues.map((issue) => asIssue(issue, node)));
      return REJECTION;
    };
    const result = await handler(validation.value, { reject });
    return rejected.length > 0 ? refusal(node, formData, rejected) : { ok: true, result };
  };
}
