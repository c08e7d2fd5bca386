import { build, pnpm } from './pnpm.mjs';

build('./tooling/bench');
pnpm('--filter', '@typefit/bench', 'run', 'bench', ...process.argv.slice(2));
