import { spawn } from 'node:child_process';
import { join } from 'node:path';
import { root } from './pnpm.mjs';

/**
 * Runs each built app's server, until a signal comes or one of them ends.
 *
 * @param {string[]} apps Their folders in `apps`.
 */
export function serve(apps) {
  const servers = apps.map((app) =>
    spawn(process.execPath, ['--import', 'tsx', 'server/main.ts'], {
      cwd: join(root, 'apps', app),
      stdio: 'inherit',
    }),
  );

  function stopAll() {
    for (const server of servers) server.kill();
  }

  for (const signal of ['SIGINT', 'SIGTERM', 'SIGHUP']) process.on(signal, stopAll);
  for (const server of servers) {
    server.on('exit', (code) => {
      if (code) process.exitCode = code;
      stopAll();
    });
  }
}
