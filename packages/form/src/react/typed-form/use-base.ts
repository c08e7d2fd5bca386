import { assertSamePlugins, refuse } from '@typefit/core';
import { useEffect, useId, useMemo, useRef, useState } from 'react';
import { type FieldValues, useForm } from 'react-hook-form';
import { createSnapshotter } from '../../checks/snapshot.js';
import { formNodeOf } from '../../fields/form-node.js';
import { assertContext, type FormContext } from '../../issues/context.js';
import { type Changes, createChanges } from './changes.js';
import { applyEarlyEntries } from './early-entries.js';
import { type FormTools, INSIDE, type Inside } from './form-tools.js';
import { hostResolver } from './host-resolver.js';
import { announceState, createLasting, type MountedForm, type Rendered } from './mounted-form.js';
import { defaultValuesOf, disabledNamesOf, liveValuesOf } from './private-members.js';
import { followDependents } from './revalidation.js';
import { focusError, showIssues, validateFields } from './shown-errors.js';
import { createSubmission } from './submission.js';
import type { GivenFormOptions } from './types.js';
import { withBoxesUnticked } from './unticked-boxes.js';
import { useContextChanges } from './use-context-changes.js';
import { useFreshReaders } from './use-fresh-readers.js';
import { useIsHydrating } from './use-is-hydrating.js';
import { useKeptFocus } from './use-kept-focus.js';
import { useLoopGuard } from './use-loop-guard.js';

type Options = GivenFormOptions<FieldValues, unknown> & { plugins?: unknown[]; resolver?: unknown };

const createTools = (mounted: MountedForm, { replaceValues }: Changes): FormTools => ({
  getLiveValues: () => liveValuesOf(mounted.methods.control),
  getDefaultValues: () => defaultValuesOf(mounted.methods.control),
  getDisabledNames: () => disabledNamesOf(mounted.methods.control),
  replaceValues,
  validateFields: (names) => validateFields(mounted, names),
  focusError: (names) => focusError(mounted, names),
  renderValues() {
    mounted.rendersValues = true;
  },
  renderIssues(issues) {
    // The first render's `formState` is made before any error can be set.
    Object.assign(mounted.methods.formState.errors, showIssues(mounted, issues));
  },
  onChange: mounted.events.change.on,
  onReset: mounted.events.reset.on,
  onSubmit: mounted.events.submit.on,
});

function useMountedForm(options: Options): MountedForm {
  const { form, context = {}, resolver: ownResolver, defaultValues, ...formOptions } = options;
  const node = formNodeOf(form);
  assertContext(context);
  if (ownResolver !== undefined) refuse('resolver', 'left out, as the form gives it', ownResolver);
  // `values` and a `formControl` bring their own defaults, which any others would hide.
  const hasOwnDefaults = options.formControl || options.values;
  const defaults = defaultValues ?? (hasOwnDefaults ? undefined : form.defaultValues);

  const values = useMemo(() => withBoxesUnticked(node, options.values), [node, options.values]);

  // The resolver reads the rest only when it is called, by which time this render has added it.
  const [mounted] = useState(() => createLasting() as MountedForm);
  const resolver = hostResolver(node, context, mounted);
  const methods = useForm({
    ...formOptions,
    ...(defaults && { defaultValues: withBoxesUnticked(node, defaults) }),
    ...(values && { values }),
    context: context as FormContext,
    resolver,
  });
  const rendered: Rendered = {
    id: useId(),
    isHydrating: useIsHydrating(),
    form: node,
    context,
    options,
    resolver,
    methods,
  };
  return Object.assign(mounted, rendered);
}

/** `useTypedForm` without its plugins. */
export function useBase(options: Options): object {
  'use no memo';
  // Checked first and during the render, or React's own hook-order error would come instead.
  const plugins = [...(options.plugins ?? [])];
  const lastPlugins = useRef(plugins);
  assertSamePlugins(lastPlugins.current, plugins);
  lastPlugins.current = plugins;

  const mounted = useMountedForm(options);
  const { events, methods } = mounted;
  // biome-ignore lint/correctness/useExhaustiveDependencies: a new `formControl` starts afresh
  const { changes, inside, submission } = useMemo(() => {
    const changes = createChanges(mounted);
    const inside: Inside = { mounted, tools: createTools(mounted, changes) };
    return { changes, inside, submission: createSubmission(mounted) };
  }, [mounted, methods.control]);

  useEffect(() => changes.follow(), [changes]);
  useEffect(() => followDependents(mounted), [mounted]);
  // After `useForm`'s effects, one of which resets the form to new `values`.
  useEffect(() => {
    mounted.isInteractive = true;
    changes.noticeReset();
    announceState(mounted);
    if (mounted.awaitsFocus) focusError(mounted);
  });
  useEffect(() => {
    if (mounted.earlyEntries.size === 0) return;
    const { copy: rendered } = createSnapshotter()(liveValuesOf(mounted.methods.control));
    // After the plugins' effects, one of which may restore a draft.
    queueMicrotask(() => applyEarlyEntries(mounted, rendered));
  }, [mounted]);
  useKeptFocus(mounted);
  useContextChanges(mounted);

  return {
    ...methods,
    ...useFreshReaders(mounted),
    ...submission,
    reset: useLoopGuard(changes.reset),
    onOutcome: events.outcome.on,
    [INSIDE]: inside,
  };
}
