import { useCallback, useEffect, useState } from 'react';
import { forgetLink } from './address.js';
import { type Drafts, loadDrafts, saveDrafts, withEdit } from './drafts.js';
import { EXAMPLES, type NamedCode } from './examples.js';

export const FROM_A_LINK = 'From a link';

interface DraftKeeper {
  drafts: Drafts;
  /** What the editor starts from. It is a new object each time that something is opened. */
  opened: NamedCode;
  isSaved: boolean;
  open: (next: NamedCode) => void;
  onEdit: (code: string) => void;
}

function firstState(linkedCode: string | undefined): Pick<DraftKeeper, 'drafts' | 'opened'> {
  const { list, shown } = loadDrafts();
  const last = [...EXAMPLES, ...list].find(({ name }) => name === shown) ?? EXAMPLES[0];
  const opened = linkedCode === undefined ? last : { name: FROM_A_LINK, code: linkedCode };
  return { drafts: { list, shown: opened.name }, opened };
}

/** Saves each edit at once, so that no reload, link or example can lose typed code. */
export function useDrafts(linkedCode: string | undefined): DraftKeeper {
  const [{ drafts, opened }, setState] = useState(() => firstState(linkedCode));
  const [isSaved, setIsSaved] = useState(true);
  useEffect(() => setIsSaved(saveDrafts(drafts) || drafts.list.length === 0), [drafts]);

  function open(next: NamedCode): void {
    if (next.name !== FROM_A_LINK) forgetLink();
    setState((last) => ({ drafts: { ...last.drafts, shown: next.name }, opened: { ...next } }));
  }

  const onEdit = useCallback((code: string) => {
    forgetLink();
    setState((last) => ({ ...last, drafts: withEdit(last.drafts, code) }));
  }, []);

  return { drafts, opened, isSaved, open, onEdit };
}
