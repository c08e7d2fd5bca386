import { execFileSync } from 'node:child_process';
import { readdirSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import type { Results } from './types.js';

const jobsFolder = new URL('jobs/', import.meta.url);
const measure = fileURLToPath(new URL('measure.mjs', import.meta.url));

/** Runs the jobs of each file whose name holds one of `filters`, or of all files. */
export async function runJobs(filters: string[]): Promise<Results> {
  const results: Results = { speed: [], browser: [], growth: [], heap: [], streams: [] };
  const files = readdirSync(jobsFolder).filter(
    (name) => filters.length === 0 || filters.some((filter) => name.includes(filter)),
  );
  if (files.length === 0)
    throw new Error(`No job file matches. There are: ${readdirSync(jobsFolder)}`);

  for (const file of files) {
    const { href } = new URL(file, jobsFolder);
    const exported: Record<string, { name: string }[] | undefined> = await import(href);
    for (const [kind, list] of Object.entries(results)) {
      for (const [index, { name }] of (exported[kind] ?? []).entries()) {
        console.error(`Measuring ${name}`);
        const output = execFileSync(
          process.execPath,
          ['--expose-gc', measure, href, kind, `${index}`],
          {
            env: { ...process.env, NODE_ENV: 'production' },
            encoding: 'utf8',
          },
        );
        list.push(JSON.parse(output));
      }
    }
  }
  return results;
}
