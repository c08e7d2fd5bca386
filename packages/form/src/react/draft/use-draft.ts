import { type DependentPlugin, type PluginTypes, refuse } from '@typefit/core';
import { useCallback, useEffect, useInsertionEffect, useRef, useState } from 'react';
import type { FieldValues } from 'react-hook-form';
import { formNodeOf } from '../../fields/form-node.js';
import type { FormContext } from '../../issues/context.js';
import type { AnyTypedForm, HasFields } from '../typed-form/types.js';
import { type DraftStorage, loadDraft, removeDraft, saveDraft } from './draft-store.js';
import { overlay, storable } from './draft-values.js';

export interface DraftOptions {
  /** The key in the storage. Put the user's id in it, if people share a browser. */
  draftKey: string;
  /** `localStorage` by default. */
  storage?: DraftStorage | undefined;
}

export interface Draft {
  /** Whether the storage holds a draft of this form. */
  hasDraft: boolean;
  /** Removes the draft from the storage, and leaves the inputs as they are. */
  clearDraft: () => void;
}

export interface DraftTypes extends PluginTypes {
  needs: HasFields;
  options: DraftOptions;
  adds: Draft;
}

function assertDraftOptions({ draftKey, storage }: DraftOptions): void {
  if (typeof draftKey !== 'string' || !draftKey) refuse('draftKey', 'a name', draftKey);
  const methods = ['getItem', 'setItem', 'removeItem'] as const;
  if (storage !== undefined && methods.some((name) => typeof storage?.[name] !== 'function')) {
    refuse('storage', `an object with ${methods.join(', ')}`, storage);
  }
}

function useDraftOf(
  { control, formState: { isLoading }, getValues, onOutcome, reset, subscribe }: AnyTypedForm,
  options: DraftOptions & { form: unknown; context?: FormContext },
): Draft {
  assertDraftOptions(options);
  const { draftKey, storage, context = {} } = options;
  const node = formNodeOf(options.form);

  const [hasDraft, setHasDraft] = useState(false);
  const latest = useRef({ node, storage, context });
  useInsertionEffect(() => {
    latest.current = { node, storage, context };
  });
  // As JSON: what the inputs and the defaults held when the storage was last brought up to date.
  const synced = useRef({ draftKey: '', values: '', defaults: '' });

  const asJson = useCallback(
    (values: unknown) => JSON.stringify(storable(latest.current.node, values)),
    [],
  );

  const clearDraft = useCallback(() => {
    removeDraft(latest.current.storage, draftKey);
    if (synced.current.draftKey !== draftKey) return;
    synced.current.values = asJson(getValues());
    setHasDraft(false);
  }, [asJson, draftKey, getValues]);

  useEffect(() => {
    // Once per key: an effect that runs again must not lay an old draft over newer typing.
    if (isLoading || synced.current.draftKey === draftKey) return;
    const { node, storage, context } = latest.current;
    const draft = loadDraft(storage, draftKey);
    // What was typed under another key stays in that draft, and must not reach this one.
    const hadOtherKey = synced.current.draftKey !== '';
    let values: FieldValues = hadOtherKey ? control._defaultValues : getValues();
    if (draft) {
      values = overlay(node, values, storable(node, draft.values), draft, context) as FieldValues;
    }
    if (draft || hadOtherKey) {
      reset(values, { keepDefaultValues: true, keepDirtyValues: false, keepValues: false });
    }
    synced.current = { draftKey, values: asJson(values), defaults: asJson(control._defaultValues) };
    setHasDraft(draft !== undefined);
  }, [asJson, control, draftKey, getValues, isLoading, reset]);

  useEffect(() => {
    function save({ values }: { values: FieldValues }): void {
      const before = synced.current;
      if (before.draftKey !== draftKey) return;
      const now = { draftKey, values: asJson(values), defaults: asJson(control._defaultValues) };
      synced.current = now;
      if (now.values === before.values) return;

      const { node, storage, context } = latest.current;
      if (now.values !== now.defaults) {
        const draft = { locale: context.locale, values: storable(node, values) };
        if (saveDraft(storage, draftKey, draft)) setHasDraft(true);
      } else if (now.defaults === before.defaults) {
        // The person undid it all. New defaults, such as a loaded record, undo nothing.
        removeDraft(storage, draftKey);
        setHasDraft(false);
      }
    }
    return subscribe({ formState: { values: true }, callback: save });
  }, [asJson, control, draftKey, subscribe]);

  // What is on screen is now read in the new locale, so the draft must say so.
  const { locale } = context;
  useEffect(() => {
    const { node, storage } = latest.current;
    const stored = loadDraft(storage, draftKey);
    if (!stored || stored.locale === locale || synced.current.draftKey !== draftKey) return;
    saveDraft(storage, draftKey, { locale, values: storable(node, getValues()) });
  }, [draftKey, getValues, locale]);

  useEffect(
    () => onOutcome((outcome) => outcome === 'submitted' && clearDraft()),
    [clearDraft, onOutcome],
  );

  return { hasDraft, clearDraft };
}

/**
 * A plugin that saves what is typed, restores it after mount, and clears it after a successful
 * submit. It never stores a password or a file.
 *
 * @example
 * ```ts
 * import { defineForm, field } from '@typefit/form';
 * import { useDraft, useTypedForm } from '@typefit/form/react';
 *
 * const form = defineForm({ message: field.text() });
 *
 * function useFeedback() {
 *   return useTypedForm({ form, plugins: [useDraft], draftKey: 'feedback' });
 * }
 * ```
 */
export const useDraft = useDraftOf as unknown as DependentPlugin<DraftTypes>;
