import { readFileSync } from 'node:fs';
import { slug } from 'github-slugger';
import { defineConfig } from 'vitepress';
import { contentsOf, sidebarOf } from '../src/build/contents.js';
import { writeLlmsFiles } from '../src/build/llms.js';
import { DOCS, VUE } from '../src/build/paths.js';
import { playgroundLinks } from '../src/build/playground-links.js';
import { themeCorrections } from '../src/build/theme-corrections.js';
import { typeHovers } from '../src/build/type-hovers.js';
import { workers } from '../src/build/workers.js';

const description = "TypeScript packages in which a result's type follows from what you passed.";
const contents = contentsOf(readFileSync(`${DOCS}/README.md`, 'utf8'));
/** The path under which a host serves the site, such as `/typefit/` on GitHub Pages. */
const base = process.env.SITE_BASE ?? '/';

// Kept here so that the pages need no front matter, which would show when they are read as files.
const WIDE = { sidebar: false, aside: false, prev: false, next: false };
const LAYOUTS: Record<string, object> = {
  'README.md': { ...WIDE, pageClass: 'front-page' },
  'playground.md': { ...WIDE, pageClass: 'playground-page' },
};

export default defineConfig({
  title: 'Typefit',
  description,
  lang: 'en-GB',
  base,
  head: [['link', { rel: 'icon', href: 'data:,' }]],
  srcDir: DOCS,
  outDir: 'dist',
  // On a slow network, other pages would hold up the playground's compiler.
  router: { prefetchLinks: false },
  rewrites: { 'README.md': 'index.md' },
  transformPageData({ frontmatter, filePath }) {
    Object.assign(frontmatter, LAYOUTS[filePath]);
  },
  buildEnd: ({ outDir }) => writeLlmsFiles(outDir, description, contents),
  markdown: {
    theme: { light: 'github-light-high-contrast', dark: 'github-dark-default' },
    // GitHub's anchors, so that one link works in the files and on the site.
    anchor: { slugify: slug },
    codeTransformers: [typeHovers()],
    config: playgroundLinks,
  },
  themeConfig: {
    nav: [
      { text: 'Getting started', link: '/getting-started' },
      { text: 'Recipes', link: '/recipes' },
      { text: 'Playground', link: '/playground' },
    ],
    sidebar: sidebarOf(contents),
    // VitePress shows this for a page that it could not fetch, too.
    notFound: {
      code: '',
      title: 'This page could not be opened',
      quote:
        'Either it does not exist, or you are offline. Check the address, or reconnect and reload.',
    },
    search: { provider: 'local', options: { detailedView: true } },
  },
  vite: {
    plugins: [workers(), themeCorrections()],
    // The pages are outside this package, so they would not find its Vue.
    resolve: { alias: [{ find: /^vue(?=\/|$)/, replacement: VUE }] },
    // The playground's editor is one large chunk, which only its page loads.
    build: { chunkSizeWarningLimit: 1000 },
    esbuild: { jsx: 'automatic' },
  },
});
