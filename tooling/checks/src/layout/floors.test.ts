import { posix } from 'node:path';
import ts from 'typescript';
import { expect, test } from 'vitest';
import { filesMatching, read } from '../workspace/repository.js';

// Tests and fixtures use a package as its users do, from the top.
const SOURCE = /^(?!.*(\/e2e\/|\.(test|test-d|fixture)\.)).*\.(tsx?|mjs)$/;

const importsOf = (file) =>
  ts
    .preProcessFile(read(file))
    .importedFiles.filter(({ fileName }) => fileName.startsWith('.'))
    .map(({ fileName }) => [file, posix.join(posix.dirname(file), fileName)]);

/** The two paths, cut where they part: `a/b/c.ts` and `a/d/e/f.ts` give `a/b` and `a/d`. */
function branchesOf(paths) {
  const [from, to] = paths.map((path) => path.split('/'));
  const depth = from.findIndex((part, index) => part !== to[index]) + 1;
  return [from, to].map((parts) => parts.slice(0, depth).join('/'));
}

function faultsIn(imports) {
  const faults = [];
  const below = new Map();
  for (const [file, target] of imports) {
    const [from, to] = branchesOf([file, target]);
    if (from === file) continue;
    if (to === target) faults.push(`${file} imports ${target}, from a folder that holds it`);
    else below.set(from, new Set(below.get(from)).add(to));
  }
  for (const [folder, direct] of below) {
    const reached = new Set(direct);
    for (const each of reached) for (const next of below.get(each) ?? []) reached.add(next);
    if (reached.has(folder)) faults.push(`${folder} imports a folder that imports it`);
  }
  return faults;
}

test('no folder imports from above itself', () => {
  const imports = filesMatching(SOURCE).flatMap(importsOf);
  expect(imports.length).toBeGreaterThan(1000);
  expect(faultsIn(imports)).toEqual([]);
});

test('an import from a parent, and a circle of folders, would be noticed', () => {
  const imports = [
    ['src/index.ts', 'src/a/one.js'],
    ['src/a/one.ts', 'src/b/deep/two.js'],
    ['src/b/three.ts', 'src/a/four.js'],
    ['src/c/five.ts', 'src/index.js'],
  ];
  expect(faultsIn(imports)).toEqual([
    'src/c/five.ts imports src/index.js, from a folder that holds it',
    'src/a imports a folder that imports it',
    'src/b imports a folder that imports it',
  ]);
});
