import { existsSync } from 'node:fs';
import { basename, dirname, join } from 'node:path';
import { expect, test } from 'vitest';
import { filesMatching, PACKAGE_SOURCE, read, root } from '../workspace/repository.js';
import { compile } from '../workspace/tsc.js';
import { examplesIn } from './examples.js';

const pages = filesMatching(/\.md$/);

test('every example in a README, a doc or a doc comment compiles', async () => {
  const examples = [...pages, ...filesMatching(PACKAGE_SOURCE)].flatMap(examplesIn);
  // What such an example declares would reach all the others.
  const declaring = examples.filter(({ code }) => code.includes('declare module'));
  for (const { name, code } of declaring) expect(await compile({ [name]: code })).toBe('');

  const others = examples.filter((example) => !declaring.includes(example));
  const files = Object.fromEntries(others.map(({ name, code }) => [name, code]));
  expect(Object.keys(files)).toContainEqual(expect.stringMatching(/^packages-core-src-trim/));

  // One wrong file shows that the compiler really reads this folder.
  const output = await compile({ ...files, 'wrong.ts': 'const a: 1 = 2;' }, { types: ['node'] });
  expect(output.trim().split('\n')).toEqual([expect.stringMatching(/^wrong\.ts.*TS2322/)]);
});

test('every relative link leads to a file, and to a heading in it', () => {
  const anchorsIn = (path) =>
    Array.from(read(path).matchAll(/^#+ (.*)/gm), ([, heading]) =>
      heading
        .toLowerCase()
        .replace(/[^\w\- ]/g, '')
        .replaceAll(' ', '-'),
    );
  const broken = pages.flatMap((page) => {
    const prose = read(page).replace(/^```[\s\S]*?^```|`[^`\n]*`/gm, '');
    return Array.from(prose.matchAll(/\]\((?!https?:)([^)#]*)#?([^)]*)\)/g))
      .filter(([, file, anchor]) => {
        const target = file ? join(dirname(page), file) : page;
        return !existsSync(join(root, target)) || (anchor && !anchorsIn(target).includes(anchor));
      })
      .map(([link]) => `${page}: ${link}`);
  });
  expect(broken).toEqual([]);
});

const manual = filesMatching(/^docs\/(?!README).*\.md$/);

test('the front page lists every page of the manual once, under its title', () => {
  const entries = manual.map((page) => `- [${read(page).match(/^# (.*)/)[1]}](${basename(page)})`);
  expect(
    read('docs/README.md')
      .match(/^- \[.*?\)/gm)
      .sort(),
  ).toEqual(entries.sort());
});

test('every file or folder that a page names by its path exists', () => {
  const named = pages.flatMap(
    (page) => read(page).match(/(?<=`)(apps|packages|tooling)\/[\w./-]+(?=`)/g) ?? [],
  );
  expect(named).toContain('packages/core');
  expect(named.filter((path) => !existsSync(join(root, path)))).toEqual([]);
});
