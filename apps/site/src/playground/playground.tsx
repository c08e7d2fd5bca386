import { type KeyboardEvent, type ReactElement, useState } from 'react';
import { type Linked, linkTo, writeAddress } from './address.js';
import type { CompilerClient } from './compiler-client.js';
import { EXAMPLES, FIRST_EXAMPLE } from './examples.js';
import { OutputPanel } from './output-panel.js';
import { ProblemsPanel } from './problems-panel.js';
import { TypePanel } from './type-panel.js';
import { useAddress } from './use-address.js';
import { useEditor } from './use-editor.js';
import { useRun } from './use-run.js';

interface PlaygroundProps {
  linked: Linked;
  compiler: CompilerClient;
}

async function copyLink(code: string): Promise<string> {
  const link = await linkTo(code);
  writeAddress(link);
  try {
    await navigator.clipboard.writeText(link);
    return 'The link is copied.';
  } catch {
    return 'The browser would not copy the link. Copy it from the address bar.';
  }
}

export function Playground({ linked, compiler }: PlaygroundProps): ReactElement {
  const editor = useEditor(linked.code ?? FIRST_EXAMPLE, compiler);
  const { code } = editor;
  const { run, start, stop, clear } = useRun(compiler);

  // A notice is about the code that was there when it came.
  const [notice, setNotice] = useState({ code, text: linked.failure });
  const notify = (text: string | undefined): void => setNotice({ code, text });

  function open(next: Linked): void {
    notify(next.failure);
    if (next.code === undefined || next.code === code) return;
    clear();
    editor.commands.replace(next.code);
  }
  useAddress(code, open);

  function runOnKeys({ key, ctrlKey, metaKey }: KeyboardEvent): void {
    if (key === 'Enter' && (ctrlKey || metaKey)) start(code);
  }

  return (
    <section className="playground" aria-label="Playground" onKeyDown={runOnKeys}>
      <div className="toolbar">
        <label>
          Example
          <select
            value={EXAMPLES.find((example) => example.code === code)?.name ?? ''}
            onChange={({ target }) =>
              open(EXAMPLES.find(({ name }) => name === target.value) ?? {})
            }
          >
            <option value="" disabled>
              Your code
            </option>
            {EXAMPLES.map(({ name }) => (
              <option key={name}>{name}</option>
            ))}
          </select>
        </label>
        <button type="button" className="action primary" onClick={() => start(code)}>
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
        <span role="alert">{notice.code === code && notice.text}</span>
      </div>
      <div className="editor" ref={editor.ref} />
      <div className="panels">
        <TypePanel editor={editor} compiler={compiler} />
        <ProblemsPanel editor={editor} compiler={compiler} />
        <OutputPanel run={run} code={code} />
      </div>
    </section>
  );
}
