import { isRecord } from '../../issues/records.js';

/** `localStorage`, `sessionStorage`, or anything with these three methods. */
export interface DraftStorage {
  getItem(key: string): string | null;
  setItem(key: string, value: string): void;
  removeItem(key: string): void;
}

export interface SavedDraft {
  /** The locale in which the numbers and dates were typed. */
  readonly locale?: string | undefined;
  readonly values: unknown;
}

/** Saved drafts outlive releases: keep reading this version when a new one is added. */
const VERSION = 1;

/** A store may be full, blocked or corrupt, and even naming `localStorage` can throw. */
function attempt<Result>(
  storage: DraftStorage | undefined,
  action: (storage: DraftStorage) => Result,
): Result | undefined {
  try {
    return action(storage ?? localStorage);
  } catch {
    return undefined;
  }
}

export function loadDraft(storage: DraftStorage | undefined, key: string): SavedDraft | undefined {
  const draft = attempt<unknown>(storage, (store) => JSON.parse(store.getItem(key) ?? 'null'));
  if (!isRecord(draft) || draft.version !== VERSION || !isRecord(draft.values)) return undefined;
  const { locale, values } = draft;
  return { locale: typeof locale === 'string' ? locale : undefined, values };
}

/** Returns whether it was stored. */
export function saveDraft(
  storage: DraftStorage | undefined,
  key: string,
  draft: SavedDraft,
): boolean {
  const isSaved = attempt(storage, (store) => {
    store.setItem(key, JSON.stringify({ version: VERSION, ...draft }));
    return true;
  });
  return isSaved ?? false;
}

export function removeDraft(storage: DraftStorage | undefined, key: string): void {
  attempt(storage, (store) => store.removeItem(key));
}
