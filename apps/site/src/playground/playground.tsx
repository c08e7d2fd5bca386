import {
  type KeyboardEvent,
  type ReactElement,
  useEffect,
  useEffectEvent,
  useRef,
  useState,
} from 'react';
import { copyLink, type Linked, readLink } from './address.js';
import { CodeMenu } from './code-menu.js';
import type { CompilerClient } from './compiler-client.js';
import type { NamedCode } from './examples.js';
import { OutputPanel } from './output-panel.js';
import { ProblemsPanel } from './problems-panel.js';
import { TypePanel } from './type-panel.js';
import { FROM_A_LINK, useDrafts } from './use-drafts.js';
import { useEditor } from './use-editor.js';
import { useRun } from './use-run.js';

const SAVED = 'Your code is kept until you close this tab. Copy a link to keep it longer.';
const NOT_SAVED = 'The browser would not save your code, so a reload will lose it.';

interface PlaygroundProps {
  linked: Linked;
  compiler: CompilerClient;
}

export function Playground({ linked, compiler }: PlaygroundProps): ReactElement {
  const { drafts, opened, isSaved, open, onEdit } = useDrafts(linked.code);
  const editor = useEditor(opened, compiler, onEdit);
  const { code } = editor;
  const { run, start, stop, clear } = useRun(compiler);
  const panels = useRef<HTMLDivElement>(null);

  // A notice is about the code that was there when it came.
  const [notice, setNotice] = useState({ code, text: linked.failure });
  const notify = (text: string | undefined): void => setNotice({ code, text });

  function show(next: NamedCode): void {
    clear();
    open(next);
  }

  const onNewLink = useEffectEvent((next: Linked) => {
    notify(next.failure);
    if (next.code !== undefined) show({ name: FROM_A_LINK, code: next.code });
  });
  useEffect(() => {
    const onHashChange = async (): Promise<void> => onNewLink(await readLink());
    addEventListener('hashchange', onHashChange);
    return () => removeEventListener('hashchange', onHashChange);
  }, []);

  function runAndShowOutput(): void {
    start(code);
    // On a phone, the output is below the screen.
    panels.current?.lastElementChild?.scrollIntoView({ block: 'nearest' });
  }

  function runOnKeys({ key, ctrlKey, metaKey }: KeyboardEvent): void {
    if (key === 'Enter' && (ctrlKey || metaKey)) start(code);
  }

  return (
    <section className="playground" aria-label="Playground" onKeyDown={runOnKeys}>
      <div className="toolbar">
        <CodeMenu drafts={drafts} onChoose={show} />
        <button type="button" className="action primary" onClick={runAndShowOutput}>
          Run
        </button>
        <button type="button" className="action" disabled={!run || !!run.outcome} onClick={stop}>
          Stop
        </button>
        <button
          type="button"
          className="action"
          onClick={() => copyLink(code).then(notify, (error: Error) => notify(error.message))}
        >
          Copy link
        </button>
        <span role="alert">{(notice.code === code && notice.text) || (!isSaved && NOT_SAVED)}</span>
        {isSaved && drafts.list.length > 0 && <span className="saved">{SAVED}</span>}
      </div>
      <div className="editor" ref={editor.ref} />
      <div className="panels" ref={panels}>
        <TypePanel editor={editor} compiler={compiler} />
        <ProblemsPanel editor={editor} compiler={compiler} />
        <OutputPanel run={run} code={code} compiler={compiler} />
      </div>
    </section>
  );
}
