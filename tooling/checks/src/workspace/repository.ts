import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';

export const root = fileURLToPath(new URL('../../../..', import.meta.url));

const GENERATED = /^(\..*|node_modules|dist|test-results)$/;

/** The repository's own files whose path, from the root and with `/`, matches. */
export function filesMatching(pattern: RegExp, folder = ''): string[] {
  return readdirSync(join(root, folder), { withFileTypes: true })
    .filter(({ name }) => !GENERATED.test(name))
    .flatMap((entry) => {
      const path = folder + entry.name;
      if (entry.isDirectory()) return filesMatching(pattern, `${path}/`);
      return pattern.test(path) ? [path] : [];
    });
}

export const read = (path: string): string => readFileSync(join(root, path), 'utf8');

export const PACKAGE_SOURCE = /^packages\/\w+\/src\/(?!.*\.(test|test-d|fixture)\.).*\.tsx?$/;
