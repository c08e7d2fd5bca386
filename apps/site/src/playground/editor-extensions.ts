import { defaultKeymap, history, historyKeymap, indentWithTab } from '@codemirror/commands';
import { typescriptLanguage } from '@codemirror/lang-javascript';
import { bracketMatching, indentOnInput, syntaxHighlighting } from '@codemirror/language';
import type { Extension } from '@codemirror/state';
import {
  closeHoverTooltips,
  EditorView,
  hoverTooltip,
  keymap,
  lineNumbers,
} from '@codemirror/view';
import { classHighlighter } from '@lezer/highlight';
import { renderDescription } from '../hovers/render-description.js';
import { askQuietly, type CompilerClient } from './compiler-client.js';
import { completions } from './editor-completions.js';

const hovers = (compiler: CompilerClient): Extension =>
  hoverTooltip(
    async ({ state }, position) => {
      const code = `${state.doc}`;
      const hover = await askQuietly(compiler, code, (each) => each.hover(code, position));
      if (!hover) return null;
      const create = () => ({ dom: renderDescription(hover.description) });
      return { pos: hover.from, end: hover.to, create };
    },
    { hideOnChange: true },
  );

function closeHovers(view: EditorView): false {
  view.dispatch({ effects: closeHoverTooltips });
  return false;
}

const LONG_SELECTION = 200;

/** Typing over a long line of many tokens freezes Chromium for minutes, if it is left to do that. */
const quickReplacement = EditorView.domEventHandlers({
  beforeinput({ inputType, data }, view) {
    const { from, to } = view.state.selection.main;
    if (inputType !== 'insertText' || data === null || to - from < LONG_SELECTION) return false;
    view.dispatch(view.state.replaceSelection(data), {
      userEvent: 'input.type',
      scrollIntoView: true,
    });
    return true;
  },
});

/** Code that is copied from a Markdown file or a chat often comes with its fence. */
const unfencedPaste = EditorView.clipboardInputFilter.of(
  (text) => /^\s*`{3}\w*\r?\n(?<code>[\s\S]*\n)`{3}\s*$/.exec(text)?.groups?.code ?? text,
);

/** It closes no bracket by itself, so a program that is typed out in full comes out as typed. */
export const editorExtensions = (compiler: CompilerClient): Extension => [
  EditorView.contentAttributes.of({
    'aria-label': 'TypeScript code. To leave it, press Escape and then Tab.',
    tabindex: '0',
  }),
  EditorView.lineWrapping,
  lineNumbers(),
  history(),
  typescriptLanguage,
  syntaxHighlighting(classHighlighter),
  indentOnInput(),
  bracketMatching(),
  quickReplacement,
  unfencedPaste,
  hovers(compiler),
  completions(compiler),
  keymap.of([
    { key: 'Escape', run: closeHovers },
    indentWithTab,
    ...defaultKeymap,
    ...historyKeymap,
  ]),
];
