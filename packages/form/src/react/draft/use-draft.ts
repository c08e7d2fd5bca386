import { type DependentPlugin, type PluginTypes, refuse } from '@typefit/core';
import { useCallback, useEffect, useInsertionEffect, useRef, useState } from 'react';
import { formNodeOf } from '../../fields/form-node.js';
import type { GivenContext } from '../../issues/context.js';
import { formToolsOf } from '../typed-form/form-tools.js';
import type { HasFields } from '../typed-form/types.js';
import { type DraftStorage, removeDraft } from './draft-store.js';
import { followReset } from './follow-reset.js';
import { followSubmit } from './follow-submit.js';
import {
  clear,
  type DraftSettings,
  followChange,
  followLocale,
  type OpenDraft,
  openDraft,
} from './open-draft.js';

export interface DraftOptions {
  /** The key in the storage. Put the record's id in it, and the user's if people share a browser. */
  draftKey: string;
  /** `localStorage` by default. */
  storage?: DraftStorage | undefined;
  /** How long a draft lasts after its last change, in ms. By default it never expires. */
  draftMaxAge?: number | undefined;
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

type Options = DraftOptions & { form: unknown; context?: GivenContext };

function settingsOf({
  draftKey,
  storage,
  draftMaxAge = Infinity,
  form,
  context,
}: Options): DraftSettings {
  if (typeof draftKey !== 'string' || !draftKey) refuse('draftKey', 'a name', draftKey);
  const methods = ['getItem', 'setItem', 'removeItem'] as const;
  if (storage !== undefined && methods.some((name) => typeof storage?.[name] !== 'function')) {
    refuse('storage', `an object with ${methods.join(', ')}`, storage);
  }
  if (typeof draftMaxAge !== 'number' || !(draftMaxAge >= 0)) {
    refuse('draftMaxAge', '0 ms or more', draftMaxAge);
  }
  return {
    key: draftKey,
    storage,
    maxAge: draftMaxAge,
    form: formNodeOf(form),
    locale: context?.locale,
  };
}

function useDraftOf(host: HasFields, options: Options): Draft {
  const settings = settingsOf(options);
  const { key, locale } = settings;
  const tools = formToolsOf(host);

  const [hasDraft, setHasDraft] = useState(false);
  const latest = useRef({ settings, hasDraft });
  const open = useRef<OpenDraft>(undefined);
  useInsertionEffect(() => {
    latest.current.settings = settings;
    if (open.current?.settings.key === key) open.current.settings = settings;
  });

  useEffect(() => {
    // Once per key: an effect that runs again must not lay an old draft over newer typing.
    if (open.current?.settings.key !== key) {
      // What was typed under another key stays in that draft, and must not reach this one.
      if (open.current) tools.replaceValues(tools.getDefaultValues());
      open.current = openDraft(latest.current.settings, tools, (has) => {
        // React may render once more for a state that is set to what it already is.
        if (latest.current.settings.key !== key || latest.current.hasDraft === has) return;
        latest.current.hasDraft = has;
        setHasDraft(has);
      });
    } else {
      // Strict Mode stops effects and starts them again. In between, a record may have arrived, and
      // the inputs of a row that the draft had removed have brought it back.
      followReset(open.current, { by: 'option', defaults: 'equal', namesWithErrors: [] });
    }
    const draft = open.current;
    const stops = [
      tools.onChange((change) => followChange(draft, change)),
      tools.onReset((reset) => followReset(draft, reset)),
      tools.onSubmit(() => followSubmit(draft)),
    ];
    return () => {
      for (const stop of stops) stop();
    };
  }, [key, tools]);

  const shownIn = useRef({ key, locale });
  useEffect(() => {
    const isNewLocale = shownIn.current.key === key && shownIn.current.locale !== locale;
    if (isNewLocale && open.current) followLocale(open.current);
    shownIn.current = { key, locale };
  }, [key, locale]);

  const clearDraft = useCallback(() => {
    if (open.current?.settings.key === key) clear(open.current);
    else removeDraft({ ...latest.current.settings, key });
  }, [key]);

  return { hasDraft, clearDraft };
}

/**
 * A plugin that saves what a person changes, lays it over the record after mount, and clears it
 * after a successful submit. It never stores a password, a secret or a file.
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
