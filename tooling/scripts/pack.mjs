import { rmSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { build, pnpm, root } from './pnpm.mjs';

const destination = resolve(process.argv[2] ?? join(root, 'packed'));
if (!process.argv[2]) rmSync(destination, { recursive: true, force: true });

build('./packages/*');
// Each package's `prepack` would build it, and core, all over again.
pnpm(
  '--filter',
  './packages/*',
  'pack',
  '--config.ignore-scripts=true',
  '--pack-destination',
  destination,
);
