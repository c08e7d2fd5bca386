import {
  acceptCompletion,
  autocompletion,
  type CompletionSource,
  closeBrackets,
  closeBracketsKeymap,
} from '@codemirror/autocomplete';
import { defaultKeymap, history, historyKeymap } from '@codemirror/commands';
import { typescriptLanguage } from '@codemirror/lang-javascript';
import { bracketMatching, indentOnInput, syntaxHighlighting } from '@codemirror/language';
import type { Extension } from '@codemirror/state';
import { EditorView, hoverTooltip, keymap, lineNumbers } from '@codemirror/view';
import { classHighlighter } from '@lezer/highlight';
import { renderDescription } from '../hovers/render-description.js';
import type { CompilerClient } from './compiler-client.js';

// When the compiler fails, the list of problems says so. A hover or a completion just stays away.
const nothing = (): undefined => undefined;

const hovers = (compiler: CompilerClient): Extension =>
  hoverTooltip(
    async ({ state }, position) => {
      const hover = await compiler
        .ask((each) => each.hover(`${state.doc}`, position))
        .catch(nothing);
      if (!hover) return null;
      const create = () => ({ dom: renderDescription(hover.description) });
      return { pos: hover.from, end: hover.to, create };
    },
    { hideOnChange: true },
  );

const completions =
  (compiler: CompilerClient): CompletionSource =>
  async (context) => {
    const { state, pos, explicit } = context;
    if (!explicit && !context.matchBefore(/[\w$.'"]$/)) return null;
    const code = `${state.doc}`;
    const found = await compiler.ask((each) => each.completions(code, pos)).catch(nothing);
    if (!found) return null;

    async function info({ label }: { label: string }): Promise<HTMLElement | null> {
      const description = await compiler
        .ask((each) => each.describeCompletion(code, pos, label))
        .catch(nothing);
      return description ? renderDescription(description) : null;
    }
    return {
      from: found.from,
      validFor: /^[\w$]*$/,
      options: found.entries.map(({ name, rank }) => ({ label: name, boost: -rank, info })),
    };
  };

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

/** Tab is left to the browser unless a completion shows, so that a keyboard can leave the editor. */
export const editorExtensions = (compiler: CompilerClient): Extension => [
  EditorView.contentAttributes.of({ 'aria-label': 'TypeScript code', tabindex: '0' }),
  EditorView.lineWrapping,
  lineNumbers(),
  history(),
  typescriptLanguage,
  syntaxHighlighting(classHighlighter),
  indentOnInput(),
  bracketMatching(),
  closeBrackets(),
  quickReplacement,
  unfencedPaste,
  hovers(compiler),
  autocompletion({ override: [completions(compiler)], icons: false }),
  keymap.of([
    { key: 'Tab', run: acceptCompletion },
    ...closeBracketsKeymap,
    ...defaultKeymap,
    ...historyKeymap,
  ]),
];
