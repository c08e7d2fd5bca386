import { spawnSync } from 'node:child_process';
import { createRequire } from 'node:module';
import { withScratchFiles } from './scratch.js';

const tsc = createRequire(import.meta.url).resolve('typescript/bin/tsc');

const STRICT = {
  target: 'ES2022',
  module: 'NodeNext',
  jsx: 'react-jsx',
  moduleDetection: 'force',
  types: [],
  strict: true,
  skipLibCheck: true,
  noEmit: true,
};

/** Compiles these files as a user's project, and gives what the compiler printed. */
export function compile(files: Record<string, string>, options: object = {}): Promise<string> {
  const config = JSON.stringify({ compilerOptions: { ...STRICT, ...options } });
  return withScratchFiles({ ...files, 'tsconfig.json': config }, (cwd) => {
    const run = spawnSync(process.execPath, [tsc, '--pretty', 'false'], { cwd, encoding: 'utf8' });
    return run.stdout + run.stderr;
  });
}
