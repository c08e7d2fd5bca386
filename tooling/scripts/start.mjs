import { spawn } from 'node:child_process';
import { existsSync, readdirSync } from 'node:fs';
import { join } from 'node:path';
import { installAndRun, root } from './pnpm.mjs';

installAndRun('build', '--output-logs=errors-only');

console.log('Starting the demos. Press Ctrl-C to stop them.');

const entry = 'server/main.ts';
const demos = readdirSync(join(root, 'apps'))
  .map((name) => join(root, 'apps', name))
  .filter((folder) => existsSync(join(folder, entry)))
  .map((cwd) => spawn(process.execPath, ['--import', 'tsx', entry], { cwd, stdio: 'inherit' }));

function stopAll() {
  for (const demo of demos) demo.kill();
}

for (const signal of ['SIGINT', 'SIGTERM', 'SIGHUP']) process.on(signal, stopAll);
for (const demo of demos) {
  demo.on('exit', (code) => {
    if (code) process.exitCode = code;
    stopAll();
  });
}
