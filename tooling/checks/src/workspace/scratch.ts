import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';

// Inside this package, so that its files resolve the built packages as a user's would.
const parent = fileURLToPath(new URL('../../.scratch', import.meta.url));

/** Writes these files to a new folder, which lasts as long as `action`. */
export async function withScratchFiles<Result>(
  files: Record<string, string>,
  action: (folder: string) => Result | Promise<Result>,
): Promise<Result> {
  mkdirSync(parent, { recursive: true });
  const folder = mkdtempSync(join(parent, 'run-'));
  try {
    for (const [name, text] of Object.entries(files)) writeFileSync(join(folder, name), text);
    return await action(folder);
  } finally {
    rmSync(folder, { recursive: true });
  }
}
