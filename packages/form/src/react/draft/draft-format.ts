import type { FieldNode } from '../../fields/node.js';
import type { Path } from '../../issues/problem.js';
import { getOwn, isDate, isRecord, setOwn } from '../../issues/records.js';
import { type Change, changesIn } from './change.js';

export interface SavedDraft {
  /** When it last changed, in ms since 1970. A draft of version 1 does not say. */
  readonly changedAt?: number | undefined;
  readonly changes: readonly Change[];
}

/** JSON writes a `Date` as text, so a change lists where its dates are. */
interface StoredChange extends Change {
  readonly dates?: readonly Path[];
}

function datePathsIn(value: unknown, path: Path): Path[] {
  if (isDate(value)) return [path];
  if (typeof value !== 'object' || value === null) return [];
  return Object.entries(value).flatMap(([key, part]) => datePathsIn(part, [...path, key]));
}

function toStored(change: Change): StoredChange {
  const dates = datePathsIn(change.value, []);
  return dates.length > 0 ? { ...change, dates } : change;
}

function fromStored({ path, value, locale, untouchedRows, dates }: StoredChange): Change {
  const root = { value };
  for (const datePath of Array.isArray(dates) ? dates : []) {
    const keys = ['value', datePath].flat();
    const holder = keys.slice(0, -1).reduce((outer, key) => Object(getOwn(outer, key)), root);
    const text = getOwn(holder, keys.at(-1));
    if (typeof text === 'string') setOwn(holder, keys.at(-1), new Date(text));
  }
  return {
    path,
    value: root.value,
    locale: typeof locale === 'string' ? locale : undefined,
    untouchedRows: Array.isArray(untouchedRows) ? untouchedRows : undefined,
  };
}

const isChange = (stored: unknown): stored is StoredChange =>
  isRecord(stored) && Array.isArray(stored.path) && stored.path.length > 0 && 'value' in stored;

export const encodeDraft = ({ changedAt, changes }: SavedDraft): string =>
  JSON.stringify({ version: 2, changedAt, changes: changes.map(toStored) });

/** Saved drafts outlive releases: keep reading each version when a new one is added. */
export function decodeDraft(text: string, form: FieldNode): SavedDraft | undefined {
  const draft: unknown = JSON.parse(text);
  if (!isRecord(draft)) return undefined;
  const { version, values, changes, changedAt } = draft;
  if (version === 1 && isRecord(values)) {
    const locale = typeof draft.locale === 'string' ? draft.locale : undefined;
    return { changes: changesIn(form, values).map((change) => ({ ...change, locale })) };
  }
  if (version !== 2 || !Array.isArray(changes)) return undefined;
  return {
    changedAt: typeof changedAt === 'number' ? changedAt : undefined,
    changes: changes.filter(isChange).map(fromStored),
  };
}
