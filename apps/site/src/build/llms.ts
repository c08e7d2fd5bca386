import { cpSync, readFileSync, writeFileSync } from 'node:fs';
import type { Entry, Section } from './contents.js';
import { DOCS } from './paths.js';

/** The format has one level of headings, so a subsection takes its parent's title too. */
const flatten = (contents: Section[], prefix = ''): Section[] =>
  contents
    .flatMap((section) => [
      { ...section, title: prefix + section.title },
      ...flatten(section.sections, `${section.title}: `),
    ])
    .filter(({ entries }) => entries.length > 0);

const linkTo = ({ title, page, summary }: Entry): string => `- [${title}](${page}.md): ${summary}`;

/** Writes `llms.txt`, the Markdown pages that it links to, and all of them as `llms-full.txt`. */
export function writeLlmsFiles(folder: string, description: string, contents: Section[]): void {
  const sections = flatten(contents);
  const lists = sections.map(
    ({ title, entries }) => `## ${title}\n\n${entries.map(linkTo).join('\n')}`,
  );
  const pages = sections
    .flatMap(({ entries }) => entries)
    .map(({ page }) => readFileSync(`${DOCS}/${page}.md`, 'utf8'));

  cpSync(DOCS, folder, { recursive: true });
  writeFileSync(`${folder}/llms.txt`, `# Typefit\n\n> ${description}\n\n${lists.join('\n\n')}\n`);
  writeFileSync(`${folder}/llms-full.txt`, pages.join('\n'));
}
