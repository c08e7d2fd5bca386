import { mkdirSync, mkdtempSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { filesMatching, read } from '@typefit/checks/repository';
import { inject } from 'vitest';

export const PACKAGES = ['core', 'react', 'form', 'saga'];

export interface Manifest {
  version: string;
  exports: Record<string, unknown>;
  peerDependencies?: Record<string, string>;
  peerDependenciesMeta?: Record<string, unknown>;
}

export const manifestOf = (name: string): Manifest =>
  JSON.parse(read(`packages/${name}/package.json`));

export const tarballOf = (name: string): string =>
  join(inject('workFolder'), `typefit-${name}-${manifestOf(name).version}.tgz`);

/** `name@version` at the version that the workspace develops against. */
export function current(name: string): string {
  const version = new RegExp(`^  "?${name}"?: (.+)`, 'm').exec(read('pnpm-workspace.yaml'))?.[1];
  if (!version) throw new Error(`The catalog has no ${name}.`);
  return `${name}@${version}`;
}

/** The files below a folder of the repository, by their path from that folder. */
export function filesIn(folder: string, pattern = /./): Record<string, string> {
  return Object.fromEntries(
    filesMatching(pattern, folder).map((path) => [path.slice(folder.length), read(path)]),
  );
}

export function writeFiles(folder: string, files: Record<string, string>): void {
  for (const [name, text] of Object.entries(files)) {
    mkdirSync(dirname(join(folder, name)), { recursive: true });
    writeFileSync(join(folder, name), text);
  }
}

/** An empty app with these files, which lasts until all the tests have ended. */
export function createApp(files: Record<string, string> = {}): string {
  const folder = mkdtempSync(join(inject('workFolder'), 'app-'));
  writeFiles(folder, { 'package.json': '{ "private": true, "type": "module" }', ...files });
  return folder;
}
