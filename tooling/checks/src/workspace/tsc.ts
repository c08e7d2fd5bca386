import { spawnSync } from 'node:child_process';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { withScratchFiles } from './scratch.js';

/** The workspace's compiler, or one of the others that this package installs. */
export type Compiler = 'typescript' | 'typescript-5.9' | 'typescript-7';

const { resolve } = createRequire(import.meta.url);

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
export function compile(
  files: Record<string, string>,
  options: object = {},
  compiler: Compiler = 'typescript',
): Promise<string> {
  const tsc = join(resolve(`${compiler}/package.json`), '../bin/tsc');
  const config = JSON.stringify({ compilerOptions: { ...STRICT, ...options } });
  return withScratchFiles({ ...files, 'tsconfig.json': config }, (cwd) => {
    const run = spawnSync(process.execPath, [tsc, '--pretty', 'false'], { cwd, encoding: 'utf8' });
    return run.stdout + run.stderr;
  });
}
