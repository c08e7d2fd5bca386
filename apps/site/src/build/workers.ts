import { build } from 'rolldown';
import type { Plugin } from 'vitepress';
import { collectDeclarations } from './declarations.js';
import { CACHE, SOURCE } from './paths.js';

const PREFIX = 'virtual:worker/';
const DECLARATIONS = 'virtual:declarations';

async function bundleWorker(folder: string): Promise<string> {
  const file = `${CACHE}/${folder}-worker.js`;
  await build({
    input: `${SOURCE}/${folder}/worker.ts`,
    platform: 'browser',
    plugins: [
      {
        name: 'declarations',
        resolveId: (id) => (id === DECLARATIONS ? id : undefined),
        load: (id) =>
          id === DECLARATIONS
            ? `export default ${JSON.stringify(collectDeclarations())}`
            : undefined,
      },
    ],
    // Names are kept because programs print them, as in `TypefitError` or `[Function: pick]`.
    output: { file, format: 'iife', minify: true, keepNames: folder === 'runtime' },
  });
  return file;
}

/**
 * Makes `virtual:worker/<folder>` the URL of that folder's `worker.ts`, bundled into one file.
 * Rolldown bundles the compiler in about a second, where VitePress's own bundler is far slower.
 */
export function workers(): Plugin {
  const bundles = new Map<string, Promise<string>>();
  return {
    name: 'workers',
    async resolveId(id) {
      if (!id.startsWith(PREFIX)) return undefined;
      const bundle = bundles.get(id) ?? bundleWorker(id.slice(PREFIX.length));
      bundles.set(id, bundle);
      return `${await bundle}?url`;
    },
  };
}
