import { existsSync } from 'node:fs';
import { mkdir, rename, rm } from 'node:fs/promises';
import { join } from 'node:path';
import { PGlite } from '@electric-sql/pglite';
import { lockFolder } from './folder-lock.js';
import { migrate } from './migrations.js';
import { seed } from './seed.js';

async function createDatabase(path?: string): Promise<PGlite> {
  const database = new PGlite(path);
  await migrate(database);
  await seed(database);
  return database;
}

export async function openDatabase(folder: string): Promise<PGlite> {
  // PGlite has no lock of its own, and two writers would corrupt it.
  if (!(await lockFolder(folder))) {
    console.warn('  Another inbox demo has the database open, so this one saves nothing.');
    return createDatabase();
  }

  const path = join(folder, 'inbox');
  if (!existsSync(path)) {
    // Built aside, so that Ctrl-C in these seconds cannot leave half a database.
    const draft = `${path}-draft`;
    await rm(draft, { recursive: true, force: true });
    await mkdir(draft, { recursive: true });
    await (await createDatabase(draft)).close();
    await rename(draft, path);
  }
  const database = new PGlite(path);
  await migrate(database);
  return database;
}
