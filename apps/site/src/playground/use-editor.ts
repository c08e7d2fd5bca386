import { isolateHistory } from '@codemirror/commands';
import { setDiagnostics } from '@codemirror/lint';
import { EditorView, keymap } from '@codemirror/view';
import { type RefCallback, useCallback, useMemo, useRef, useState } from 'react';
import type { Problem, Span } from '../language/types.js';
import type { CompilerClient } from './compiler-client.js';
import { editorExtensions } from './editor-extensions.js';

export interface EditorCommands {
  /** One step that the user can undo. */
  replace(code: string): void;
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

export function useEditor(firstCode: string, compiler: CompilerClient): Editor {
  const view = useRef<EditorView>(undefined);
  const [{ code, cursor }, setState] = useState({ code: firstCode, cursor: 0 });

  const ref = useCallback(
    (parent: HTMLElement) => {
      const report = ({ state }: Pick<EditorView, 'state'>): void =>
        setState({ code: `${state.doc}`, cursor: state.selection.main.head });
      const listener = EditorView.updateListener.of((update) => {
        if (update.docChanged || update.selectionSet) report(update);
      });
      const extensions = [RUN_KEYS, editorExtensions(compiler), listener];
      const created = new EditorView({ parent, doc: firstCode, extensions });
      view.current = created;
      // The editor has made every line end the same, which moves the offsets.
      report(created);
      return () => created.destroy();
    },
    [firstCode, compiler],
  );

  const commands = useMemo<EditorCommands>(
    () => ({
      replace: (insert) =>
        view.current?.dispatch({
          changes: { from: 0, to: view.current.state.doc.length, insert },
          selection: { anchor: 0 },
          annotations: isolateHistory.of('full'),
          scrollIntoView: true,
        }),
      select({ from, to }) {
        view.current?.dispatch({ selection: { anchor: from, head: to }, scrollIntoView: true });
        view.current?.focus();
      },
      underline(problems) {
        const marks = problems.map((problem) => ({ ...problem, severity: 'error' as const }));
        view.current?.dispatch(setDiagnostics(view.current.state, marks));
      },
    }),
    [],
  );

  return { ref, code, cursor, commands };
}
