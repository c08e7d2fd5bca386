import { spawnSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';

export const root = fileURLToPath(new URL('../..', import.meta.url));

const { packageManager } = JSON.parse(readFileSync(join(root, 'package.json'), 'utf8'));

/**
 * Runs the pinned pnpm through npx, so that a machine needs only Node and npm.
 * A failure ends this process too.
 *
 * @param {string[]} args
 */
export function pnpm(...args) {
  const { status } = spawnSync('npx', ['--yes', packageManager, ...args], {
    cwd: root,
    stdio: 'inherit',
    env: { ...process.env, TURBO_TELEMETRY_DISABLED: '1' },
    // On Windows, npx is a batch file.
    shell: process.platform === 'win32',
  });
  if (status !== 0) process.exit(status ?? 1);
}

/**
 * Installs what the projects need, and runs turbo tasks in them.
 *
 * @param {string[]} args
 * @param {string} [projects] A glob of their folders. By default, it is the whole workspace.
 */
export function installAndRun(args, projects) {
  const toInstall = projects ? ['--filter', 'typefit', '--filter', `{${projects}}...`] : [];
  pnpm('install', '--frozen-lockfile', ...toInstall);
  const toRun = projects ? [`--filter=${projects}`] : [];
  // One task a core: more only makes them wait for each other.
  pnpm('exec', 'turbo', 'run', '--concurrency=100%', ...toRun, ...args);
}

/** @param {string} projects A glob of their folders. */
export function build(projects) {
  installAndRun(['build', 'build:site', '--output-logs=errors-only'], projects);
}
