// npm cannot install one folder of a git repository, so it installs the root package, `typefit`.
// This builds that package: the four builds side by side in dist/, sharing one core.
import { cpSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { build, root } from './pnpm.mjs';

// pnpm runs this on every install in the workspace, where nothing uses dist/.
if (process.env.npm_config_user_agent?.startsWith('pnpm')) process.exit();

// npm has just filled this folder in its own layout.
rmSync(join(root, 'node_modules'), { recursive: true, force: true });
build('./packages/*');

const dist = join(root, 'dist');
rmSync(dist, { recursive: true, force: true });
for (const name of readdirSync(join(root, 'packages'))) {
  cpSync(join(root, 'packages', name, 'dist'), join(dist, name), { recursive: true });
}
for (const file of readdirSync(dist, { recursive: true })) {
  if (!/\.c?[jt]s$/.test(file)) continue;
  const path = join(dist, file);
  writeFileSync(path, readFileSync(path, 'utf8').replace(/(?<=['"])@typefit\//g, 'typefit/'));
}
