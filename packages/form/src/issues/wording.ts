import { refuse } from '@typefit/core';
import type { GivenContext } from './context.js';
import type { Message, Messages } from './messages.js';
import type { Finding } from './pass.js';
import type { Path, Problem } from './problem.js';
import { getOwn } from './records.js';

export interface Issue {
  /** Such as `['team', 0, 'name']`. */
  path: (string | number)[];
  code: string;
  message: string;
  /** Of a field that is `labelled`. */
  label?: string;
}

/** An issue of `validate`, also one that is readonly or has come through JSON. */
export interface ReportedIssue {
  readonly path: Path;
  readonly code: string;
  readonly message: string;
}

export function assertMessage(message: unknown, subject = 'message'): void {
  if (typeof message !== 'string' && typeof message !== 'function') {
    refuse(subject, 'text or a function', message);
  }
}

export function assertIssues(issues: readonly ReportedIssue[]): void {
  if (!Array.isArray(issues)) refuse('issues', 'an array', issues);
  for (const issue of issues) {
    const { path, code, message } = Object(issue);
    if (!Array.isArray(path) || typeof code !== 'string' || typeof message !== 'string') {
      refuse('An issue', '{ path, code, message }', issue);
    }
  }
}

const say = (message: Message, args: readonly unknown[] | undefined): string =>
  typeof message === 'function' ? message(...((args ?? []) as never[])) : message;

const sayForKey = (message: Message, problem: Problem, { locale }: GivenContext): string =>
  typeof message === 'function' ? say(message, problem.details?.(locale) ?? problem.args) : message;

function lookUp(
  messages: Messages | undefined,
  problem: Problem,
  context: GivenContext,
): string | undefined {
  if (!messages) return undefined;
  const forCode = getOwn(messages, problem.code) as Message | undefined;
  if (forCode != null) return say(forCode, problem.args);
  const forKey = getOwn(messages, problem.key) as Message | undefined;
  return forKey == null ? undefined : sayForKey(forKey, problem, context);
}

/** The check's own words, or else the field's, the context's, or the English ones. */
export function messageOf(finding: Finding, context: GivenContext): string {
  const { problem, field } = finding;
  if (problem.wording != null) return say(problem.wording, problem.args);
  const chosen =
    lookUp(field?.messages, problem, context) ?? lookUp(context.messages, problem, context);
  if (chosen !== undefined) return chosen;
  finding.english ??= sayForKey(problem.english, problem, context);
  return finding.english;
}

export function issueOf(finding: Finding, context: GivenContext): Issue {
  const { path, problem, field } = finding;
  const message = messageOf(finding, context);
  const issue: Issue = { path: path as Issue['path'], code: problem.code, message };
  if (field?.label !== undefined) issue.label = field.label;
  return issue;
}
