import { installAndRun, pnpm } from './pnpm.mjs';

installAndRun('build', '--filter=./packages/*', '--output-logs=errors-only');
pnpm('--filter', '@typefit/bench', 'run', 'bench', ...process.argv.slice(2));
