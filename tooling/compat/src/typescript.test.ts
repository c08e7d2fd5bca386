import { beforeAll, describe, expect, test } from 'vitest';
import { createApp, current, filesIn, PACKAGES, tarballOf, writeFiles } from './app.js';
import { PNPM, run } from './run.js';

const COMPILERS = { ts54: '5.4.5', ts59: '5.9.3', ts60: '6.0.3', ts7: '7.1.2' };

const FLAGS = {
  strict: { skipLibCheck: true },
  strictest: {
    exactOptionalPropertyTypes: true,
    noUncheckedIndexedAccess: true,
    skipLibCheck: false,
  },
};

// Vitest's own declarations need a newer compiler, and the type tests use only this much of them.
const VITEST = `export { expectTypeOf } from 'expect-type';
  export declare const vi: typeof import('@vitest/spy');
  export declare function test(name: string, body: () => unknown): void;
  export declare function describe(name: string, body: () => unknown): void;`;

const PEERS = ['react', 'react-dom', '@types/react', 'react-hook-form', 'redux-saga'];
const TYPE_TESTS_USE = ['@reduxjs/toolkit', 'zod', 'valibot', 'arktype'];

let app = '';

/** The packages' own type tests, with each entry file leading to the installed package instead. */
function typeTests() {
  const files = {
    'vitest.d.ts': VITEST,
    'tests/react/server.ts': "export * from '@typefit/react/server';",
    'tests/form/locales.ts': "export * from '@typefit/form/locales';",
    'tests/form/react.ts': "export * from '@typefit/form/react';",
  };
  for (const name of PACKAGES) {
    files[`tests/${name}/index.ts`] = `export * from '@typefit/${name}';`;
    for (const [path, text] of Object.entries(
      filesIn(`packages/${name}/src/`, /\.(test-d|fixture)\./),
    )) {
      files[`tests/${name}/${path}`] = text;
    }
  }
  return files;
}

beforeAll(async () => {
  app = createApp({ ...typeTests(), ...filesIn('tooling/compat/apps/library/') });
  const compilers = Object.entries(COMPILERS).map(
    ([alias, version]) => `${alias}@npm:typescript@${version}`,
  );
  const others = [...PEERS, ...TYPE_TESTS_USE].map(current);
  await run(
    app,
    ...PNPM,
    'add',
    ...PACKAGES.map(tarballOf),
    ...compilers,
    ...others,
    'expect-type@1.4.0',
    '@vitest/spy@4.1.12',
    '@standard-schema/spec@1.1.0',
  );
});

/** The compiler's errors, less those inside other libraries' declarations. */
async function errorsFrom(compiler, include, options) {
  const compilerOptions = {
    target: 'ES2022',
    module: 'NodeNext',
    jsx: 'react-jsx',
    strict: true,
    types: [],
    paths: { vitest: ['./vitest.d.ts'] },
    ...options,
  };
  writeFiles(app, { 'tsconfig.json': JSON.stringify({ compilerOptions, include }) });
  const tsc = run(app, 'node', `node_modules/${compiler}/bin/tsc`, '--pretty', 'false');
  const output = await tsc.catch(({ message }) =>
    message.includes('error TS') ? message : `error TS: ${message}`,
  );
  return output
    .split('\n')
    .filter((line) => /error TS/.test(line) && !/^node_modules\/(?!.*@typefit)/.test(line));
}

describe.each(Object.keys(COMPILERS))('%s', (compiler) => {
  test.each(Object.keys(FLAGS))('passes the type tests with the %s flags', async (flags) => {
    writeFiles(app, { 'tests/wrong.test-d.ts': 'export const one: 1 = 2;' });
    const errors = await errorsFrom(compiler, ['tests/**/*.test-d.*'], {
      ...FLAGS[flags],
      noEmit: true,
    });
    expect(errors).toEqual([expect.stringContaining('wrong.test-d.ts')]);
  });

  test("emits a library's declarations, as ESM and as CJS, and they keep their types", async () => {
    const { 'library.ts': library } = filesIn('tooling/compat/apps/library/');
    writeFiles(app, { 'library-cjs.cts': library });
    const emit = {
      ...FLAGS.strictest,
      declaration: true,
      emitDeclarationOnly: true,
      outDir: 'built',
    };
    expect(await errorsFrom(compiler, ['library.ts', 'library-cjs.cts'], emit)).toEqual([]);
    expect(await errorsFrom(compiler, ['user.ts'], { ...FLAGS.strictest, noEmit: true })).toEqual(
      [],
    );
  });
});
