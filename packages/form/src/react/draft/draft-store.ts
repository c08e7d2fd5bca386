import type { FieldNode } from '../../fields/node.js';
import { withoutSecrets } from './change.js';
import { decodeDraft, encodeDraft, type SavedDraft } from './draft-format.js';

/** `localStorage`, `sessionStorage`, or anything with these three methods. */
export interface DraftStorage {
  getItem(key: string): string | null;
  setItem(key: string, value: string): void;
  removeItem(key: string): void;
}

/** Where one draft is kept. */
export interface DraftPlace {
  readonly key: string;
  readonly storage: DraftStorage | undefined;
  readonly form: FieldNode;
  readonly maxAge: number;
}

/** A store may be full, blocked or corrupt, and even naming `localStorage` can throw. */
function attempt<Result>(
  { storage }: DraftPlace,
  action: (storage: DraftStorage) => Result,
): Result | undefined {
  try {
    return action(storage ?? localStorage);
  } catch {
    return undefined;
  }
}

export function removeDraft(place: DraftPlace): void {
  attempt(place, (storage) => storage.removeItem(place.key));
}

/** Returns whether it was stored. */
export function saveDraft(place: DraftPlace, draft: SavedDraft): boolean {
  const isSaved = attempt(place, (storage) => {
    if (draft.changes.length > 0) storage.setItem(place.key, encodeDraft(draft));
    else storage.removeItem(place.key);
    return true;
  });
  return isSaved ?? false;
}

/** What has expired, or has become a secret, is wiped from the store on the way. */
export function loadDraft(place: DraftPlace): SavedDraft | undefined {
  const draft = attempt(place, (storage) =>
    decodeDraft(storage.getItem(place.key) ?? 'null', place.form),
  );
  if (!draft) return undefined;
  if (draft.changedAt !== undefined && Date.now() - draft.changedAt > place.maxAge) {
    removeDraft(place);
    return undefined;
  }
  const changes = draft.changes.flatMap((change) => withoutSecrets(place.form, change) ?? []);
  const wiped = { ...draft, changes };
  const hadSecret = draft.changes.some((change, index) => change !== changes[index]);
  if (hadSecret && !saveDraft(place, wiped)) removeDraft(place);
  return changes.length > 0 ? wiped : undefined;
}
