import { setDiagnostics } from '@codemirror/lint';
import { EditorView, keymap } from '@codemirror/view';
import { type RefCallback, useCallback, useMemo, useState } from 'react';
import type { Problem, Span } from '../language/types.js';
import type { CompilerClient } from './compiler-client.js';
import { editorExtensions } from './editor-extensions.js';

export interface EditorCommands {
  select(span: Span): void;
  underline(problems: Problem[]): void;
}

export interface Editor {
  /** For the element that the editor fills. */
  ref: RefCallback<HTMLElement>;
  code: string;
  cursor: number;
  commands: EditorCommands;
}

// The page runs the code on these keys. By default they would insert a line as well.
const RUN_KEYS = keymap.of([{ key: 'Mod-Enter', run: () => true }]);

const commandsFor = (view: EditorView | undefined): EditorCommands => ({
  select({ from, to }) {
    view?.dispatch({ selection: { anchor: from, head: to }, scrollIntoView: true });
    view?.focus();
  },
  underline(problems) {
    // A key may have shortened the code since React last rendered.
    const inCode = problems.filter(({ to }) => view && to <= view.state.doc.length);
    const marks = inCode.map((problem) => ({ ...problem, severity: 'error' as const }));
    view?.dispatch(setDiagnostics(view.state, marks));
  },
});

/** A new `opened` starts a new editor, with an undo history of its own. */
export function useEditor(
  opened: { code: string },
  compiler: CompilerClient,
  onEdit: (code: string) => void,
): Editor {
  const [{ view, code, cursor }, setState] = useState<{
    view?: EditorView;
    code: string;
    cursor: number;
  }>({ code: opened.code, cursor: 0 });

  const ref = useCallback(
    (parent: HTMLElement) => {
      const listener = EditorView.updateListener.of(({ state, docChanged, selectionSet }) => {
        if (docChanged) {
          const edited = `${state.doc}`;
          setState((last) => ({ ...last, code: edited }));
          onEdit(edited);
        }
        if (docChanged || selectionSet) {
          setState((last) => ({ ...last, cursor: state.selection.main.head }));
        }
      });
      const extensions = [RUN_KEYS, editorExtensions(compiler), listener];
      const created = new EditorView({ parent, doc: opened.code, extensions });
      // The editor has made every line end the same, which moves the offsets.
      setState({ view: created, code: `${created.state.doc}`, cursor: 0 });
      return () => created.destroy();
    },
    [opened, compiler, onEdit],
  );

  return { ref, code, cursor, commands: useMemo(() => commandsFor(view), [view]) };
}
