import { is } from '@typefit/core';
import type { NamedCode } from './examples.js';

const KEY = 'typefit-playground';

/** What the user has typed in this tab. */
export interface Drafts {
  list: readonly NamedCode[];
  /** The name of the draft, example or link that the editor shows. */
  shown: string;
}

const areDrafts = is.object({
  list: is.array(is.object({ name: is.string, code: is.string })),
  shown: is.string,
});

/** An edit to an example or to a link's code starts a new draft, so it overwrites nothing. */
export function withEdit({ list, shown }: Drafts, code: string): Drafts {
  if (list.some(({ name }) => name === shown)) {
    return {
      list: list.map((draft) => (draft.name === shown ? { ...draft, code } : draft)),
      shown,
    };
  }
  const name = `Your code ${list.length + 1}`;
  return { list: [...list, { name, code }], shown: name };
}

export function loadDrafts(): Drafts {
  try {
    const stored: unknown = JSON.parse(sessionStorage.getItem(KEY) ?? 'null');
    if (areDrafts(stored)) return stored;
  } catch {
    // A browser that refuses its storage has no drafts to give.
  }
  return { list: [], shown: '' };
}

/** Tells whether the browser took them. */
export function saveDrafts(drafts: Drafts): boolean {
  try {
    sessionStorage.setItem(KEY, JSON.stringify(drafts));
    return true;
  } catch {
    return false;
  }
}
