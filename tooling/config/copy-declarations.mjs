#!/usr/bin/env node
// Gives the CJS build the ESM build's declarations. They differ only in their extensions, and
// generating them is most of a build's time.
import { readdirSync, readFileSync, writeFileSync } from 'node:fs';

const SIBLING_IMPORT = /^((?:import|export) .*'\.\/[^']+)\.js';$/gm;

for (const file of readdirSync('dist/esm').filter((name) => name.endsWith('.d.ts'))) {
  const declarations = readFileSync(`dist/esm/${file}`, 'utf8');
  writeFileSync(
    `dist/cjs/${file.replace(/\.ts$/, '.cts')}`,
    declarations.replace(SIBLING_IMPORT, "$1.cjs';"),
  );
}
