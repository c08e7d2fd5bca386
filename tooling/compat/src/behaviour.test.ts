import { cpSync } from 'node:fs';
import { join } from 'node:path';
import { read, root } from '@typefit/checks/repository';
import { describe, expect, test } from 'vitest';
import { createApp, filesIn, manifestOf, PACKAGES } from './app.js';
import { PNPM, run } from './run.js';

// `npm test` has run them on Node 20 and the newest peers.
describe('the behaviour tests pass', () => {
  test.each([22, 24])('on Node %i', async (major) => {
    const where = await run(
      createApp(),
      'npx',
      '--yes',
      '-p',
      `node@${major}`,
      '-c',
      'node -p process.execPath',
    );
    const node = /^\/.*node$/m.exec(where)[0];
    expect(await run(root, node, '--version')).toMatch(`v${major}.`);
    for (const name of PACKAGES) {
      const vitest = ['node_modules/vitest/vitest.mjs', 'run', '--typecheck.enabled=false'];
      expect(await run(join(root, 'packages', name), node, ...vitest)).toMatch(/\d+ passed/);
    }
  });

  const peers = Object.assign({}, ...PACKAGES.map((name) => manifestOf(name).peerDependencies));
  const startsOf = (range) => range.match(/\d+\.\d+\.\d+/g);

  test.each(startsOf(peers.react))('on React %s and the oldest other peers', async (react) => {
    const major = react.split('.')[0];
    const versions = {
      react,
      'react-dom': react,
      '@types/react': `^${major}`,
      '@types/react-dom': `^${major}`,
      'react-hook-form': startsOf(peers['react-hook-form'])[0],
      'redux-saga': startsOf(peers['redux-saga'])[0],
      // redux-saga only passes these on, and would take their newest versions.
      '@redux-saga/core': startsOf(peers['redux-saga'])[0],
      '@redux-saga/types': '1.1.0',
    };
    const pins = Object.entries(versions).map(([name, range]) => `  "${name}": "${range}"\n`);
    const copy = createApp({
      ...filesIn('', /^(packages\/|tooling\/(config|testing|scripts)\/|[^/]+$)/),
      'pnpm-workspace.yaml': read('pnpm-workspace.yaml').replace(
        /^overrides:\n/m,
        `$&${pins.join('')}`,
      ),
    });
    await run(copy, ...PNPM, 'install', '--no-frozen-lockfile');
    cpSync(join(root, 'packages/core/dist'), join(copy, 'packages/core/dist'), { recursive: true });

    const printVersion = ['node', '-p', "require('react').version"];
    expect(await run(join(copy, 'packages/react'), ...printVersion)).toMatch(react);
    for (const name of ['react', 'form', 'saga']) {
      const vitest = ['node', 'node_modules/vitest/vitest.mjs', 'run'];
      expect(await run(join(copy, 'packages', name), ...vitest)).toMatch(/\d+ passed/);
    }
  });
});
