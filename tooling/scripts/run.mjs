import { installAndRun } from './pnpm.mjs';

installAndRun(process.argv.slice(2));
