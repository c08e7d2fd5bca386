import type { FieldValues } from 'react-hook-form';
import { createSnapshotter } from '../../checks/snapshot.js';
import type { Locale } from '../../issues/context.js';
import type { FormChange, FormReset, FormTools, SubmitListener } from '../typed-form/form-tools.js';
import { looksOf } from '../typed-form/looks.js';
import { isWithin } from '../typed-form/shown-errors.js';
import { type Change, type ChangeSet, changeSetOf } from './change.js';
import { type DraftField, type DraftFields, draftFieldsIn } from './draft-fields.js';
import { type DraftPlace, loadDraft, removeDraft, saveDraft } from './draft-store.js';
import { laidOver, untouchedRowsIn } from './lay-over.js';
import { meaningOf } from './reset-meaning.js';
import { noteUnstored, type UnstoredEdits, withUnstored } from './unstored-edits.js';

/** Each is read when it is needed, so that a new `storage` or form does not reopen the draft. */
export interface DraftSettings extends DraftPlace {
  readonly locale: Locale;
}

/** One draft, kept in step with the form on screen. */
export interface OpenDraft {
  settings: DraftSettings;
  onChange(change: FormChange): void;
  onReset(reset: FormReset): void;
  onSubmit: SubmitListener;
  /** What is on screen is read in a new locale from now on, so the draft must say so. */
  onLocale(): void;
  clear(): void;
}

export function openDraft(
  settings: DraftSettings,
  tools: FormTools,
  setHasDraft: (hasDraft: boolean) => void,
): OpenDraft {
  const fieldsOf = (values: FieldValues): DraftFields => draftFieldsIn(draft.settings.form, values);
  const draft: OpenDraft = { settings, onChange, onReset, onSubmit, onLocale, clear };

  /** The changes on this page. Another tab may have stored others. */
  let changes: ChangeSet = changeSetOf(loadDraft(settings)?.changes ?? []);
  /** What `clearDraft` removed, and is stored again if the typing goes on. */
  let cleared: ChangeSet = new Map();
  const unstored: UnstoredEdits = new Map();
  /** What a change is a change from: the defaults, or what was last submitted. */
  let record = fieldsOf(tools.getDefaultValues());
  let onScreen = record;
  let hasTyped = false;
  let saving: { wasReset: boolean } | undefined;

  function changeOf(key: string, { path, node, value, stored }: DraftField): Change {
    const untouchedRows = node.row && untouchedRowsIn(value, record.get(key)?.value);
    return { path, value: stored, locale: draft.settings.locale ?? undefined, untouchedRows };
  }

  /** Notes how one field now differs from the record. */
  function note(key: string, field: DraftField): void {
    if (field.looks === undefined || field.looks === record.get(key)?.looks) changes.delete(key);
    else changes.set(key, changeOf(key, field));
  }

  /** Writes these fields, and any of this page's that the store lacks. The rest is another tab's. */
  function store(keys: readonly string[], isNews = true): void {
    const saved = loadDraft(draft.settings);
    const theirs = changeSetOf(saved?.changes ?? []);
    for (const key of keys) theirs.delete(key);
    const all = [...new Map([...changes, ...theirs]).values()];
    const changedAt = isNews ? Date.now() : saved?.changedAt;
    if (saveDraft(draft.settings, { changedAt, changes: all })) setHasDraft(all.length > 0);
  }

  function show(): void {
    const { form, locale } = draft.settings;
    const restored = laidOver(form, tools.getLiveValues(), changes, locale);
    tools.replaceValues(withUnstored(restored, unstored) as FieldValues);
    onScreen = fieldsOf(tools.getLiveValues());
  }

  function discard(): void {
    changes = new Map();
    unstored.clear();
    removeDraft(draft.settings);
    setHasDraft(false);
  }

  function clear(): void {
    cleared = new Map([...cleared, ...changes]);
    onScreen = fieldsOf(tools.getLiveValues());
    discard();
  }

  /** Notes what has changed on screen, and returns those fields' keys. */
  function noteEdits({ name, isTyped }: Partial<FormChange>): string[] {
    const before = onScreen;
    onScreen = fieldsOf(tools.getLiveValues());
    const edited = [...onScreen].filter(([key, { path, value, looks }]) => {
      const own = path.join('.');
      // An input that is unregistered loses its value, though nobody has cleared it.
      if (value === undefined && !(name && isWithin(own, name))) return false;
      return looks !== before.get(key)?.looks || (isTyped && own === name && looks !== undefined);
    });
    if (edited.length === 0) return [];
    changes = new Map([...cleared, ...changes]);
    cleared = new Map();
    for (const [key, field] of edited) note(key, field);
    hasTyped = true;
    return edited.map(([key]) => key);
  }

  function onChange(change: Partial<FormChange>): void {
    const keys = noteEdits(change);
    noteUnstored(unstored, change.name, onScreen, record);
    hasTyped ||= unstored.size > 0;
    if (keys.length > 0) store(keys);
  }

  /** Notes these changes again, against the record and the locale as they are now. */
  function noteAgain(keys: readonly string[]): void {
    for (const key of keys) {
      const field = onScreen.get(key);
      if (field && field.value !== undefined) note(key, field);
    }
  }

  /** A record that already holds a change has made it needless. */
  function dropNeedless(): void {
    const keys = [...changes.keys()].filter(
      (key) => onScreen.get(key)?.looks === record.get(key)?.looks,
    );
    noteAgain(keys);
    noteUnstored(unstored, undefined, onScreen, record);
    if (keys.length > 0) store(keys, false);
  }

  function onReset(reset: FormReset): void {
    const shown = fieldsOf(tools.getLiveValues());
    const defaults = fieldsOf(tools.getDefaultValues());
    const showsDefaults = [...shown].every(
      ([key, { looks }]) => looks === defaults.get(key)?.looks,
    );
    const meaning = meaningOf(reset, { showsDefaults, hasTyped, isSaving: !!saving });
    if (meaning === 'edit') {
      onChange({});
      return;
    }
    record = defaults;
    onScreen = shown;
    cleared = new Map();
    hasTyped = false;
    if (saving && meaning === 'saved') saving.wasReset = true;
    else if (meaning === 'discard') discard();
    else show();
    if (meaning === 'record' && reset.defaults === 'new') dropNeedless();
  }

  function onSubmit(): (hasSucceeded: boolean) => void {
    const submit = { wasReset: false };
    saving = submit;
    const submitted = fieldsOf(createSnapshotter()(tools.getLiveValues()).copy as FieldValues);
    const sent = new Map(changes);
    const sentUnstored = new Map(unstored);

    return (hasSucceeded) => {
      if (saving === submit) saving = undefined;
      if (submit.wasReset) return hasSucceeded ? discard() : show();
      if (!hasSucceeded) return;
      // What was typed while it was saving is a change from what was sent.
      const typedSince = [...new Set([...sent.keys(), ...changes.keys()])].filter(
        (key) => sent.get(key) !== changes.get(key),
      );
      const theirs = changeSetOf(loadDraft(draft.settings)?.changes ?? []);
      const saved = [...sent].filter(
        ([key, { value }]) => looksOf(theirs.get(key)?.value) === looksOf(value),
      );
      for (const [key, edit] of sentUnstored) if (unstored.get(key) === edit) unstored.delete(key);
      record = submitted;
      changes = new Map();
      cleared = new Map();
      noteAgain(typedSince);
      store([...typedSince, ...saved.map(([key]) => key)], false);
    };
  }

  function onLocale(): void {
    const keys = [...changes.keys()];
    if (keys.length === 0) return;
    noteAgain(keys);
    store(keys, false);
  }

  setHasDraft(changes.size > 0);
  show();
  return draft;
}
