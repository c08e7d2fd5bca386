import type { FieldValues } from 'react-hook-form';
import type { Locale } from '../../issues/context.js';
import { isWithin } from '../nesting/nested-names.js';
import type { FormChange, FormReset, FormTools } from '../typed-form/form-tools.js';
import { type ChangeSet, changeSetOf } from './change.js';
import { type DraftField, type DraftFields, draftFieldsIn } from './draft-fields.js';
import { type DraftPlace, loadDraft, removeDraft, saveDraft } from './draft-store.js';
import { laidOver, untouchedRowsIn } from './lay-over.js';
import { noteUnstored, type UnstoredEdits, withUnstored } from './unstored-edits.js';

export interface DraftSettings extends DraftPlace {
  readonly locale: Locale;
}

/** One draft, kept in step with the form on screen. */
export interface OpenDraft {
  /** Brought up to date by each render, so that a new `storage` or form does not reopen the draft. */
  settings: DraftSettings;
  readonly tools: FormTools;
  readonly setHasDraft: (hasDraft: boolean) => void;
  /** The changes on this page. Another tab may have stored others. */
  changes: ChangeSet;
  /** What `clearDraft` removed, and is stored again if the typing goes on. */
  cleared: ChangeSet;
  unstored: UnstoredEdits;
  /** What a change is a change from: the defaults, or what was last submitted. */
  record: DraftFields;
  onScreen: DraftFields;
  /** Since it was opened or last laid over a record. */
  hasTyped: boolean;
  /** While a submit's handler runs, it hears of the resets. */
  saving: ((reset: FormReset) => void) | undefined;
}

export const liveFieldsOf = ({ settings, tools }: OpenDraft): DraftFields =>
  draftFieldsIn(settings.form, tools.getLiveValues());

/** Notes how one field now differs from the record. */
function note({ changes, record, settings }: OpenDraft, key: string, field: DraftField): void {
  const { path, node, value, stored, looks } = field;
  if (looks === undefined || looks === record.get(key)?.looks) {
    changes.delete(key);
    return;
  }
  const untouchedRows = node.row && untouchedRowsIn(value, record.get(key)?.value);
  changes.set(key, { path, value: stored, locale: settings.locale ?? undefined, untouchedRows });
}

/** Notes these fields again, against the record and the locale as they are now. */
export function noteAgain(draft: OpenDraft, keys: readonly string[]): void {
  for (const key of keys) {
    const field = draft.onScreen.get(key);
    if (field && field.value !== undefined) note(draft, key, field);
  }
}

/** Writes these fields, and any of this page's that the store lacks. The rest is another tab's. */
export function store(draft: OpenDraft, keys: readonly string[], { isEdit = false } = {}): void {
  const saved = loadDraft(draft.settings);
  const theirs = changeSetOf(saved?.changes ?? []);
  for (const key of keys) theirs.delete(key);
  const changes = [...new Map([...draft.changes, ...theirs]).values()];
  const changedAt = saved && !isEdit ? saved.changedAt : Date.now();
  if (saveDraft(draft.settings, { changedAt, changes })) draft.setHasDraft(changes.length > 0);
}

/** Lays the draft, or these parts of it, over what is on screen. */
export function show(
  draft: OpenDraft,
  { changes, unstored }: Pick<OpenDraft, 'changes' | 'unstored'> = draft,
): void {
  const { settings, tools } = draft;
  const restored = laidOver(settings.form, tools.getLiveValues(), {
    changes,
    record: draft.record,
    locale: settings.locale,
  });
  tools.replaceValues(withUnstored(restored, unstored, settings.locale) as FieldValues);
  draft.onScreen = liveFieldsOf(draft);
}

export function discard(draft: OpenDraft): void {
  draft.changes = new Map();
  draft.unstored = new Map();
  removeDraft(draft.settings);
  draft.setHasDraft(false);
}

export function clear(draft: OpenDraft): void {
  draft.cleared = new Map([...draft.cleared, ...draft.changes]);
  draft.onScreen = liveFieldsOf(draft);
  discard(draft);
}

export function followChange(draft: OpenDraft, { name, isTyped }: Partial<FormChange>): void {
  const before = draft.onScreen;
  draft.onScreen = liveFieldsOf(draft);
  const edited = [...draft.onScreen].filter(([key, { path, value, looks }]) => {
    const own = path.join('.');
    // An input that is unregistered loses its value, though nobody has cleared it.
    if (value === undefined && !(name && isWithin(own, name))) return false;
    return looks !== before.get(key)?.looks || (isTyped && own === name && looks !== undefined);
  });
  noteUnstored(draft.unstored, name, draft.onScreen, draft.record, draft.settings.locale);
  draft.hasTyped ||= edited.length + draft.unstored.size > 0;
  if (edited.length === 0) return;

  draft.changes = new Map([...draft.cleared, ...draft.changes]);
  draft.cleared = new Map();
  for (const [key, field] of edited) note(draft, key, field);
  store(
    draft,
    edited.map(([key]) => key),
    { isEdit: true },
  );
}

/** What is on screen is read in a new locale from now on, so the store must say so. */
export function followLocale(draft: OpenDraft): void {
  const asTyped = new Map(draft.changes);
  if (asTyped.size === 0) return;
  noteAgain(draft, [...asTyped.keys()]);
  store(draft, [...asTyped.keys()]);
  // If the record is written again for the new locale, these are too, from what they first meant.
  draft.changes = asTyped;
}

export function openDraft(
  settings: DraftSettings,
  tools: FormTools,
  setHasDraft: OpenDraft['setHasDraft'],
): OpenDraft {
  const record = draftFieldsIn(settings.form, tools.getDefaultValues());
  const draft: OpenDraft = {
    settings,
    tools,
    setHasDraft,
    changes: changeSetOf(loadDraft(settings)?.changes ?? []),
    cleared: new Map(),
    unstored: new Map(),
    record,
    onScreen: record,
    hasTyped: false,
    saving: undefined,
  };
  setHasDraft(draft.changes.size > 0);
  show(draft);
  return draft;
}
