import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { root } from '@typefit/checks/repository';
import type { TestProject } from 'vitest/node';
import { run } from './run.js';

declare module 'vitest' {
  interface ProvidedContext {
    /** Holds the tarballs and the apps. It is outside the repository, so nothing resolves there. */
    workFolder: string;
  }
}

export default async function pack({ provide }: TestProject): Promise<() => void> {
  const folder = mkdtempSync(join(tmpdir(), 'typefit-compat-'));
  await run(root, 'node', 'tooling/scripts/pack.mjs', folder);
  provide('workFolder', folder);
  return () => rmSync(folder, { recursive: true, force: true });
}
