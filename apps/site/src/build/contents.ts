import type { DefaultTheme } from 'vitepress';

export interface Entry {
  title: string;
  /** The file's name without `.md`. */
  page: string;
  summary: string;
}

export interface Section {
  title: string;
  entries: Entry[];
  sections: Section[];
}

const HEADING = /^(###?) (.+)/;
const ENTRY = /^- \[(.+?)\]\(([\w-]+)\.md\): (.+)/;

/** The front page's lists of links under their `##` and `###` headings: the manual's one order. */
export function contentsOf(frontPage: string): Section[] {
  const contents: Section[] = [];
  let section: Section | undefined;
  for (const line of frontPage.replace(/\r?\n {2}/g, ' ').split('\n')) {
    const [, level, heading] = HEADING.exec(line) ?? [];
    const [, title, page, summary] = ENTRY.exec(line) ?? [];
    if (heading) {
      section = { title: heading, entries: [], sections: [] };
      (level === '##' ? contents : contents.at(-1)?.sections)?.push(section);
    } else if (title && page && summary) {
      section?.entries.push({ title, page, summary });
    }
  }
  return contents;
}

export const sidebarOf = (contents: Section[]): DefaultTheme.SidebarItem[] =>
  contents.map(({ title, entries, sections }) => ({
    text: title,
    items: [
      ...entries.map((entry) => ({ text: entry.title, link: `/${entry.page}` })),
      ...sidebarOf(sections),
    ],
  }));
