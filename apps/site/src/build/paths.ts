import { join } from 'node:path';
import { fileURLToPath } from 'node:url';

/** The compiler writes every path with `/`, on Windows too. */
const fromSite = (path: string): string =>
  join(fileURLToPath(new URL('../..', import.meta.url)), path).replaceAll('\\', '/');

export const SOURCE = fromSite('src');
export const CACHE = fromSite('.vitepress/cache');
export const VUE = fromSite('node_modules/vue');
export const DOCS = fromSite('../../docs');
export const PACKAGES = fromSite('../../packages');
/** That package compiles the manual's examples in its tests, so it has all that they import. */
export const EXAMPLES_HOME = fromSite('../../tooling/checks');
