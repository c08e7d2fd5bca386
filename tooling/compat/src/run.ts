import { execFile } from 'node:child_process';
import { read } from '@typefit/checks/repository';

export const PNPM = ['npx', '--yes', JSON.parse(read('package.json')).packageManager] as const;

// What the package managers and the test runner set for this process is not a user's environment.
const INHERITED =
  /^(npm_(?!config_(registry|cache))|pnpm_(?!config_)|VITEST|TURBO_|NODE_(ENV|PATH)$|INIT_CWD$)/i;

export const userEnvironment: NodeJS.ProcessEnv = {
  ...Object.fromEntries(Object.entries(process.env).filter(([name]) => !INHERITED.test(name))),
  NEXT_TELEMETRY_DISABLED: '1',
};

/** Runs a command and gives all that it printed. A failure rejects with that output. */
export function run(cwd: string, command: string, ...args: string[]): Promise<string> {
  return new Promise((resolve, reject) => {
    const options = { cwd, env: userEnvironment, maxBuffer: 1e8 };
    execFile(command, args, options, (error, stdout, stderr) => {
      if (error) reject(new Error(`${error.message}\n${stdout}`));
      else resolve(stdout + stderr);
    });
  });
}
