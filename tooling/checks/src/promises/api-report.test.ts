import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import ts from 'typescript';
import { expect, test } from 'vitest';
import { read, root } from '../workspace/repository.js';

const printer = ts.createPrinter({ removeComments: true });

/** The built declarations without comments. Private types are in it, since results come of them. */
function reportOf(name) {
  const folder = `packages/${name}/dist/esm`;
  const { exports, peerDependencies } = JSON.parse(read(`packages/${name}/package.json`));
  const declarations = readdirSync(join(root, folder))
    .filter((file) => file.endsWith('.d.ts'))
    .map((file) => {
      const source = ts.createSourceFile(file, read(`${folder}/${file}`), ts.ScriptTarget.Latest);
      return `// ${file}\n${printer.printFile(source)}`;
    });
  const manifest = JSON.stringify({ entries: Object.keys(exports), peerDependencies }, null, 2);
  // A shared chunk's name holds a hash, which a comment would change.
  return [manifest, ...declarations].join('\n\n').replace(/-[\w-]{8}\.(js|d\.ts)\b/g, '.$1');
}

test.each(readdirSync(join(root, 'packages')))(
  'the API of %s is the reported one; after a deliberate change, run `npm run api`',
  async (name) => {
    await expect(reportOf(name)).toMatchFileSnapshot(`../../api/${name}.txt`);
  },
);
