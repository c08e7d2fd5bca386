import { useEffect, useRef } from 'react';
import type { FormNode } from '../../fields/form-node.js';
import type { ActionState } from '../../form/form-action.js';
import type { FormTools } from '../typed-form/form-tools.js';
import type { AnyTypedForm } from '../typed-form/types.js';
import { withReturned } from './returned-values.js';

/** Shows the answer to a form that the browser posted, before or without this page's script. */
export function usePostedAnswer(
  posted: ActionState<unknown> | undefined,
  form: FormNode,
  tools: FormTools,
  { reset, setIssues }: AnyTypedForm,
): void {
  const showValues = (values: object): void =>
    tools.replaceValues(Object(withReturned(form, tools.getLiveValues(), values)));

  const first = useRef<{ posted: typeof posted; values: object }>(undefined);
  if (!first.current) {
    if (posted?.ok === false) {
      showValues(posted.values);
      tools.renderIssues(posted.issues);
    }
    first.current = { posted, values: tools.getLiveValues() };
  }

  // biome-ignore lint/correctness/useExhaustiveDependencies: each answer is shown once
  useEffect(() => {
    // After the other effects, one of which may restore a draft that this post has outdated.
    if (posted?.ok) queueMicrotask(() => reset());
    // The first answer is on screen already, unless the `values` option has reset the form since.
    const isShown =
      posted === first.current?.posted && tools.getLiveValues() === first.current?.values;
    if (posted?.ok !== false) return;
    if (!isShown) showValues(posted.values);
    setIssues(posted.issues);
  }, [posted]);
}
