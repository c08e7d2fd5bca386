import { read } from '../workspace/repository.js';

export interface Example {
  /** A file name that shows where it stands, such as `docs-trim.md-5.ts`. */
  name: string;
  code: string;
}

/** The TypeScript blocks of a Markdown file, or of a source file's doc comments. */
export function examplesIn(path: string): Example[] {
  const text = path.endsWith('.md') ? read(path) : read(path).replace(/^ +\* ?/gm, '');
  return Array.from(text.matchAll(/^ *```(tsx?|typescript)\n([\s\S]*?)^ *```/gm), (match) => {
    const [, language, code = ''] = match;
    const line = text.slice(0, match.index).split('\n').length;
    const extension = language === 'tsx' ? 'tsx' : 'ts';
    return { name: `${path.replaceAll('/', '-')}-${line}.${extension}`, code };
  });
}
