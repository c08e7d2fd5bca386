import { createSnapshotter } from '../../checks/snapshot.js';
import type { FormReset } from '../typed-form/form-tools.js';
import { looksOf } from '../typed-form/looks.js';
import { type ChangeSet, changeSetOf } from './change.js';
import { draftFieldsIn } from './draft-fields.js';
import { loadDraft } from './draft-store.js';
import { discard, noteAgain, type OpenDraft, show, store } from './open-draft.js';

const addedSince = <Value>(
  before: Map<string, Value>,
  now: Map<string, Value>,
): Map<string, Value> => new Map([...now].filter(([key, value]) => before.get(key) !== value));

/** What was typed while it was saving is now a change from what was saved. */
function dropSent(draft: OpenDraft, sent: ChangeSet): void {
  const known = new Set([...sent.keys(), ...draft.changes.keys()]);
  const typedSince = [...known].filter((key) => sent.get(key) !== draft.changes.get(key));
  // Another tab may have changed one of these fields again.
  const stored = changeSetOf(loadDraft(draft.settings)?.changes ?? []);
  const saved = [...sent.keys()].filter(
    (key) => looksOf(stored.get(key)?.value) === looksOf(sent.get(key)?.value),
  );
  draft.changes = new Map();
  draft.cleared = new Map();
  noteAgain(draft, typedSince);
  store(draft, [...typedSince, ...saved]);
}

/** Called before a submit's handler. What it returns is called after it. */
export function followSubmit(draft: OpenDraft): (hasSucceeded: boolean) => void {
  const { copy: submitted } = createSnapshotter()(draft.tools.getLiveValues());
  const sent = { changes: new Map(draft.changes), unstored: new Map(draft.unstored) };
  const typedSince = (): typeof sent => ({
    changes: addedSince(sent.changes, draft.changes),
    unstored: addedSince(sent.unstored, draft.unstored),
  });

  let lastReset: FormReset | undefined;
  function onReset(reset: FormReset): void {
    lastReset = reset;
    // It may as well be a refetch in an effect, which must not take what is being typed.
    if (reset.defaults === 'new') show(draft, typedSince());
  }
  draft.saving = onReset;

  return (hasSucceeded) => {
    if (draft.saving === onReset) draft.saving = undefined;
    const { changes, unstored } = typedSince();
    const keepsTyping = lastReset?.defaults === 'new' && changes.size + unstored.size > 0;
    if (!hasSucceeded) {
      if (lastReset) show(draft);
    } else if (lastReset && !keepsTyping) {
      discard(draft);
    } else {
      if (!lastReset) draft.record = draftFieldsIn(draft.settings.form, submitted);
      draft.unstored = unstored;
      dropSent(draft, sent.changes);
    }
  };
}
