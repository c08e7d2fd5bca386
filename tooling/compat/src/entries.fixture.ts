import { run } from './run.js';

// Runs in the app. It loads an entry both ways, and uses each copy's objects with the other's.
const check = `
  import assert from 'node:assert/strict';
  import { createRequire } from 'node:module';
  const require = createRequire(process.cwd() + '/');
  const [core, ...entries] = process.argv.slice(1);
  const cores = [await import(core), require(core)];

  for (const entry of [core, ...entries]) {
    const copies = [await import(entry), require(entry)];
    assert.deepEqual(Object.keys(copies[0]).sort(), Object.keys(copies[1]).sort());
    if (['form/locales', 'form/react', 'react/server'].some((end) => entry.endsWith(end))) continue;

    for (const [index, copy] of copies.entries()) {
      const other = cores[1 - index];
      assert.equal(copy.TypefitError, cores[index].TypefitError, entry + ' has a core of its own');
      assert.equal(copy.createWeightedTable([{ item: 'a', weight: 1 }]).pick(), 'a');
      assert.throws(() => copy.createPermissions().assert('a'), other.TypefitError);
      const plugins = [copy.replacing(() => ({ count: 2 }))];
      assert.deepEqual(other.withPlugins(() => ({ count: 1 }))({ plugins }), { count: 2 });
    }
  }
  console.log('loaded', entries.length + 1);
`;

/** The first entry is core. Node 20.19 can require ESM, which would hide a broken CJS build. */
export const loadEntries = (app, ...entries) =>
  run(
    app,
    'node',
    '--no-experimental-require-module',
    '--input-type=module',
    '-e',
    check,
    ...entries,
  );
