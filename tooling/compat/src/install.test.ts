import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { read, root } from '@typefit/checks/repository';
import { describe, expect, test } from 'vitest';
import { createApp, current, manifestOf, PACKAGES, tarballOf } from './app.js';
import { loadEntries } from './entries.fixture.js';
import { PNPM, run } from './run.js';

const here = join(root, 'tooling/compat');
const allPeers = ['react', 'react-dom', 'react-hook-form', 'redux-saga'].map(current);
const entriesOf = (scope) =>
  [...PACKAGES, 'form/locales', 'form/react', 'react/server'].map((name) => `${scope}/${name}`);

function requiredPeers(name) {
  const { peerDependencies, peerDependenciesMeta = {} } = manifestOf(name);
  return Object.keys(peerDependencies)
    .filter((peer) => peer !== '@typefit/core' && !(peer in peerDependenciesMeta))
    .map(current);
}

test.each(PACKAGES)('publint and attw find nothing in %s', async (name) => {
  expect(await run(here, 'npx', 'publint', '--strict', tarballOf(name))).toContain('All good');
  expect(await run(here, 'npx', 'attw', tarballOf(name))).toContain('No problems found');
});

describe.each([
  ['npm', ['npm', 'install']],
  ['pnpm', [...PNPM, 'add']],
])('from tarballs with %s', (_, install) => {
  test.each(['react', 'form', 'saga'])('%s runs with only its own peers', async (name) => {
    const app = createApp();
    await run(app, ...install, tarballOf('core'), tarballOf(name), ...requiredPeers(name));
    expect(await loadEntries(app, '@typefit/core', `@typefit/${name}`)).toContain('loaded 2');
    expect(existsSync(join(app, 'node_modules/react'))).toBe(name === 'react');
  });
});

test('the server entry runs with no React installed', async () => {
  const app = createApp();
  await run(app, 'npm', 'install', '--legacy-peer-deps', tarballOf('core'), tarballOf('react'));
  expect(existsSync(join(app, 'node_modules/react'))).toBe(false);
  expect(await loadEntries(app, '@typefit/core', '@typefit/react/server')).toContain('loaded 2');
});

// These install the last commit, not the working tree.
describe('from a git URL', () => {
  const url = `git+file://${root.replace(/\/$/, '')}`;

  test('pnpm installs each package', async () => {
    const allowed = PACKAGES.map((name) => `  '@typefit/${name}@${url}': true\n`);
    const app = createApp({ 'pnpm-workspace.yaml': `allowBuilds:\n${allowed.join('')}` });
    const packages = PACKAGES.map((name) => `${url}#path:/packages/${name}`);
    await run(app, ...PNPM, 'add', ...packages, ...allPeers);
    expect(await loadEntries(app, ...entriesOf('@typefit'))).toContain('loaded 7');
  });

  test('npm installs the root package, with its types', async () => {
    const program = `import { createWeightedTable } from 'typefit/saga';
      export const item: 'a' = createWeightedTable([{ item: 'a', weight: 1 }]).pick();`;
    const app = createApp({ 'esm.ts': program, 'cjs.cts': program });
    await run(app, 'npm', 'install', url, ...allPeers, current('typescript'));
    expect(await loadEntries(app, ...entriesOf('typefit'))).toContain('loaded 7');
    const flags = ['--noEmit', '--strict', '--module', 'nodenext'];
    expect(await run(app, 'npx', 'tsc', ...flags, 'esm.ts', 'cjs.cts')).toBe('');
  });

  test('the root package asks for what the four packages do', () => {
    const whole = JSON.parse(read('package.json'));
    for (const field of ['dependencies', 'peerDependencies']) {
      const { '@typefit/core': _, ...parts } = Object.assign(
        {},
        ...PACKAGES.map((name) => manifestOf(name)[field]),
      );
      expect(whole[field]).toEqual(parts);
    }
  });
});
