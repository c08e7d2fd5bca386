import { buildPackages, pnpm } from './pnpm.mjs';

buildPackages();
pnpm('--filter', '@typefit/bench', 'run', 'bench', ...process.argv.slice(2));
