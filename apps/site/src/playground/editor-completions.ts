import {
  acceptCompletion,
  autocompletion,
  type CompletionContext,
  type CompletionResult,
  closeCompletion,
  selectedCompletion,
} from '@codemirror/autocomplete';
import { syntaxTree } from '@codemirror/language';
import { type Extension, Prec } from '@codemirror/state';
import { type EditorView, keymap } from '@codemirror/view';
import { renderDescription } from '../hovers/render-description.js';
import { askQuietly, type CompilerClient } from './compiler-client.js';

/** In a name, after a dot, or inside a string. After a string's closing quote, nothing can follow. */
function invitesCompletion(context: CompletionContext): boolean {
  const { name, to } = syntaxTree(context.state).resolveInner(context.pos, -1);
  const isInString = name === 'String' && (context.pos < to || !context.matchBefore(/['"]$/));
  return isInString || context.matchBefore(/[\w$.]$/) !== null;
}

async function complete(
  compiler: CompilerClient,
  context: CompletionContext,
): Promise<CompletionResult | null> {
  const { state, pos, explicit } = context;
  if (!explicit && !invitesCompletion(context)) return null;
  const code = `${state.doc}`;
  const found = await askQuietly(compiler, code, (each) => each.completions(code, pos));
  if (!found) return null;

  async function info({ label }: { label: string }): Promise<HTMLElement | null> {
    const about = await askQuietly(compiler, code, (each) =>
      each.describeCompletion(code, pos, label),
    );
    return about ? renderDescription(about) : null;
  }
  return {
    from: found.from ?? context.matchBefore(/[\w$]+$/)?.from ?? pos,
    validFor: /^[\w$]*$/,
    options: found.entries.map(({ name, rank }) => ({ label: name, boost: -rank, info })),
  };
}

/** After a word that is already whole, Enter means a new line. */
function closeIfTyped(view: EditorView): false {
  const { state } = view;
  const label = selectedCompletion(state)?.label;
  const { head } = state.selection.main;
  if (label && state.sliceDoc(Math.max(0, head - label.length), head) === label) {
    closeCompletion(view);
  }
  return false;
}

export const completions = (compiler: CompilerClient): Extension => [
  Prec.highest(
    keymap.of([
      { key: 'Enter', run: closeIfTyped },
      { key: 'Tab', run: acceptCompletion },
    ]),
  ),
  autocompletion({ override: [(context) => complete(compiler, context)], icons: false }),
];
