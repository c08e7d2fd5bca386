import { refuse } from '@typefit/core';
import type { FieldValues } from 'react-hook-form';
import type { ReportedIssue } from '../../issues/wording.js';
import type { MountedForm } from './mounted-form.js';
import type { HasFields } from './types.js';

export interface FormChange {
  /** `undefined` if several fields changed at once. */
  readonly name: string | undefined;
  /** Whether an input or a `Controller` made it, and not `setValue` or a field array. */
  readonly isTyped: boolean;
}

export interface FormReset {
  /** `'option'` is a reset that the `values` option or async `defaultValues` caused. */
  readonly by: 'reset()' | 'reset(values)' | 'option';
  /** `'same'` is the very object, as after `keepDefaultValues`. `'equal'` is a copy of it. */
  readonly defaults: 'same' | 'equal' | 'new';
  /** The fields that showed an error until then. */
  readonly namesWithErrors: readonly string[];
}

/** Called before a submit's handler. What it returns is called after it. */
export type SubmitListener = () => (hasSucceeded: boolean) => void;

/** What the built-in plugins use of their host. Each `on…` returns a function that stops it. */
export interface FormTools {
  /** The values as they are now, also before the first effect. Do not change them. */
  getLiveValues(): FieldValues;
  getDefaultValues(): FieldValues;
  /** The names whose values a submit drops. */
  getDisabledNames(): ReadonlySet<string>;
  /** Puts values on screen as changes to the defaults. No listener hears of it. */
  replaceValues(values: FieldValues): void;
  /** Like `trigger`, but whatever fails is shown, also if its input is not there yet. */
  validateFields(names: readonly string[]): Promise<boolean>;
  /** Focuses the first input with an error, among these names or among all. */
  focusError(names?: readonly string[]): void;
  /** While rendering: from now on, field props carry `defaultValue` or `defaultChecked`. */
  renderValues(): void;
  /** In the first render: shows these issues in it, and so in a server's HTML. */
  renderIssues(issues: readonly ReportedIssue[]): void;
  onChange(listener: (change: FormChange) => void): () => void;
  onReset(listener: (reset: FormReset) => void): () => void;
  onSubmit(listener: SubmitListener): () => void;
}

/** No plugin's property can collide with this key, and it is the same in the ESM and CJS builds. */
export const INSIDE = /* @__PURE__ */ Symbol.for('typefit.typedForm');

export interface Inside {
  readonly mounted: MountedForm;
  readonly tools: FormTools;
}

export function insideOf(host: unknown, subject: string): Inside {
  return (
    (host as { [INSIDE]?: Inside } | undefined)?.[INSIDE] ??
    refuse(subject, 'a result of useTypedForm', host)
  );
}

/**
 * For a plugin of `useTypedForm`: what the built-in ones use. The result never changes.
 *
 * @example
 * ```ts
 * import { formToolsOf, type HasFields } from '@typefit/form/react';
 * import { useEffect } from 'react';
 *
 * function useChangeLog(host: HasFields) {
 *   const { onChange } = formToolsOf(host);
 *   useEffect(() => onChange(({ name }) => console.log(name)), [onChange]);
 * }
 * ```
 */
export const formToolsOf = (host: HasFields): FormTools => insideOf(host, 'The host').tools;
