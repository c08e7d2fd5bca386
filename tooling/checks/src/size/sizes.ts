import { join } from 'node:path';
import { gzipSync } from 'node:zlib';
import { rolldown } from 'rolldown';
import { withScratchFiles } from '../workspace/scratch.js';

export interface SizeBudget {
  name: string;
  /** Gzipped bytes. */
  budget: number;
  /** For an import that misses its budget: the size that it must not grow past meanwhile. */
  ceiling?: number;
  /** An app that uses just this much. */
  code: string;
}

export const SIZE_BUDGETS: SizeBudget[] = [
  { name: '`trim`', budget: 500, code: "export { trim } from '@typefit/core';" },
  {
    name: '`createWeightedTable`',
    budget: 3000,
    code: "export { createWeightedTable } from '@typefit/core';",
  },
  {
    name: '`createPermissions`',
    budget: 2600,
    code: "export { createPermissions } from '@typefit/core';",
  },
  { name: '`createAccess`', budget: 5000, code: "export { createAccess } from '@typefit/core';" },
  {
    name: '`overload`, `when` and two guards',
    budget: 1600,
    code: `import { is, overload, when } from '@typefit/core';
      export const bump = overload(when([is.string], (s) => s + 1), when([is.number], (n) => n + 1));`,
  },
  {
    name: 'A three-field login form with its resolver',
    budget: 5500,
    ceiling: 6900,
    code: `import { check, defineForm, field } from '@typefit/form';
      import { formResolver } from '@typefit/form/react';
      export const resolver = formResolver(defineForm({
        email: field.text(check.isEmail),
        password: field.password(check.minLength(8)),
        remember: field.checkbox(),
      }));`,
  },
  {
    name: 'One message catalogue, the largest',
    budget: 2500,
    code: "export { uk } from '@typefit/form/locales';",
  },
  {
    name: '`useNotifications` with `useInfiniteScroll`',
    budget: 6000,
    ceiling: 9100,
    code: "export { useNotifications, useInfiniteScroll } from '@typefit/react';",
  },
  {
    name: 'The same with `httpSource` and every plugin',
    budget: 24_000,
    code: `export {
      httpSource, useNotifications, useInfiniteScroll, useFloatingNotification, useToasts,
      useTitleBadge, useDayGroups, useMarkUnread, useArchive, useSeen, useConnection,
    } from '@typefit/react';`,
  },
];

const FRAMEWORKS = /^(react|react-dom|react-hook-form|redux-saga)(\/|$)/;

/** Bundled and minified by Rolldown and then gzipped, with the frameworks left out. */
export function gzippedSize(code: string): Promise<number> {
  return withScratchFiles({ 'app.js': code }, async (folder) => {
    const bundle = await rolldown({
      input: join(folder, 'app.js'),
      external: FRAMEWORKS,
      // An import that is not found would be left out, and pass any budget.
      onwarn(warning) {
        if (warning.code !== 'MODULE_LEVEL_DIRECTIVE') throw new Error(warning.message);
      },
    });
    const { output } = await bundle.generate({ minify: true });
    return gzipSync(output[0].code).length;
  });
}
