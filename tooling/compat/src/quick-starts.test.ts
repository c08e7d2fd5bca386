import { examplesIn } from '@typefit/checks/examples';
import { expect, test } from 'vitest';
import { createApp, current, tarballOf } from './app.js';
import { run } from './run.js';

const REACT = ['react', 'react-dom', '@types/react'];

// A quick start either prints its results or exports a component, which this renders.
const RUNNER = `const exported = Object.values(await import('./quick-start.js'));
  for (const component of exported.filter((each) => /^[A-Z]/.test(each.name ?? ''))) {
    const [{ createElement }, server] = [await import('react'), await import('react-dom/server')];
    console.log(server.renderToString(createElement(component)));
  }`;

test.each([
  ['README.md', 0, ['react'], REACT, '0 unread'],
  ['README.md', 1, ['form'], [], '1234.5'],
  ['README.md', 2, ['saga'], ['redux-saga'], 'KIM 4'],
  ['packages/core/README.md', 0, [], [], 'true false a 2 v1'],
  ['packages/react/README.md', 0, ['react'], REACT, 'aria-haspopup="dialog"'],
  ['packages/form/README.md', 0, ['form'], [...REACT, 'react-hook-form'], 'aria-invalid="false"'],
  ['packages/saga/README.md', 0, ['saga'], ['redux-saga'], 'HELLO, WORLD'],
])(
  'in %s, quick start %i compiles and runs in an empty app',
  async (path, index, adapters, peers, output) => {
    const { name, code } = examplesIn(path)[index];
    const file = `quick-start.${name.split('.').at(-1)}`;
    const app = createApp({ [file]: code, 'run.js': RUNNER });
    await run(
      app,
      'npm',
      'install',
      ...['core', ...adapters].map(tarballOf),
      ...[...peers, 'typescript'].map(current),
    );
    await run(app, 'npx', 'tsc', '--strict', '--module', 'nodenext', '--jsx', 'react-jsx', file);
    expect(await run(app, 'node', 'run.js')).toContain(output);
  },
);
