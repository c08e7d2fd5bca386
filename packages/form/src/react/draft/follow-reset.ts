import { isWithin } from '../nesting/nested-names.js';
import type { FormReset } from '../typed-form/form-tools.js';
import { draftFieldsIn } from './draft-fields.js';
import {
  discard,
  followChange,
  liveFieldsOf,
  noteAgain,
  type OpenDraft,
  show,
  store,
} from './open-draft.js';
import { noteUnstored } from './unstored-edits.js';

/**
 * - `record`: a record has arrived, and the draft goes on top of it.
 * - `discard`: the person is throwing their changes away.
 * - `saved`: it came while a submit's handler ran, whose end decides.
 * - `edit`: with `keepValues` or `keepDefaultValues`, a reset is a change like any other.
 */
type Meaning = 'record' | 'discard' | 'saved' | 'edit';

function meaningOf(
  { by, defaults }: FormReset,
  { hasTyped, saving }: OpenDraft,
  showsDefaults: boolean,
): Meaning {
  // A `formControl`'s own `reset()` looks like an option's, but keeps the very same defaults.
  if (by === 'option')
    return defaults === 'same' && showsDefaults && hasTyped ? 'discard' : 'record';
  if (saving) return 'saved';
  if (defaults === 'new') return 'record';
  if (!showsDefaults) return 'edit';
  // An effect that resets to the record may well run before the person has done anything.
  return by === 'reset()' || hasTyped ? 'discard' : 'record';
}

/** Brings the changes up to date with a new record, which may hold some or be in a new locale. */
function compareWithRecord(draft: OpenDraft): void {
  const { changes, onScreen, record, settings } = draft;
  const locale = settings.locale ?? undefined;
  const outdated = [...changes.keys()].filter(
    (key) =>
      onScreen.get(key)?.looks === record.get(key)?.looks || changes.get(key)?.locale !== locale,
  );
  noteAgain(draft, outdated);
  noteUnstored(draft.unstored, undefined, onScreen, record, locale);
  if (outdated.length > 0) store(draft, outdated);
}

/** A reset clears all errors, also those of the values that the draft has put back. */
function restoreErrors({ changes, tools, unstored }: OpenDraft, names: readonly string[]): void {
  const kept = [...changes.values(), ...unstored.values()].map(({ path }) => path.join('.'));
  const stillThere = names.filter((name) => kept.some((outer) => isWithin(name, outer)));
  if (stillThere.length > 0) void tools.validateFields(stillThere);
}

export function followReset(draft: OpenDraft, reset: FormReset): void {
  const onScreen = liveFieldsOf(draft);
  const record = draftFieldsIn(draft.settings.form, draft.tools.getDefaultValues());
  const showsDefaults = [...onScreen].every(([key, { looks }]) => looks === record.get(key)?.looks);
  const meaning = meaningOf(reset, draft, showsDefaults);
  if (meaning === 'edit') {
    followChange(draft, {});
    return;
  }

  Object.assign(draft, { record, onScreen, cleared: new Map(), hasTyped: false });
  if (meaning === 'saved') draft.saving?.(reset);
  else if (meaning === 'discard') discard(draft);
  else {
    show(draft);
    if (reset.defaults === 'new') compareWithRecord(draft);
    restoreErrors(draft, reset.namesWithErrors);
  }
}
