import { deflateSync } from 'node:zlib';
import ts from 'typescript';
import type { MarkdownRenderer } from 'vitepress';
import { CODE_PREFIX } from '../links/code-link.js';
import { isModuleName } from '../runtime/module-names.js';

/** What stands for the reader's own code, or needs a page or a server, cannot run there. */
const NEEDS_AN_APP = /^\s*declare |\b(fetch|document|window|localStorage|process)[.(]/m;

function runsInPlayground(code: string): boolean {
  const imports = ts.preProcessFile(code).importedFiles;
  return imports.every(({ fileName }) => isModuleName(fileName)) && !NEEDS_AN_APP.test(code);
}

/** Puts a link under each example that can run, and the editor at `<!-- playground -->`. */
export function playgroundLinks({ renderer: { rules } }: MarkdownRenderer): void {
  const { fence } = rules;
  rules.fence = (tokens, index, ...rest) => {
    const { info, content = '' } = tokens[index] ?? {};
    const html = fence?.(tokens, index, ...rest) ?? '';
    if (info !== 'ts' || !runsInPlayground(content)) return html;
    const href = `./playground.html${CODE_PREFIX}${deflateSync(content).toString('base64url')}`;
    return `${html}<p class="open-in-playground"><a href="${href}">Open in the playground</a></p>`;
  };
  rules.html_block = (tokens, index) =>
    tokens[index]?.content.replace('<!-- playground -->', '<Playground />') ?? '';
}
