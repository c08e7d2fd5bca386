import { execSync } from 'node:child_process';
import { readFileSync, writeFileSync } from 'node:fs';
import { availableParallelism, cpus, type } from 'node:os';
import { parseArgs } from 'node:util';
import { drawChart } from './chart.js';
import { runJobs } from './run-jobs.js';
import { countedTables, MISSED, timingTables } from './tables.js';

const page = new URL('../../../docs/performance.md', import.meta.url);

/** Replaces what stands between `<!-- name -->` and `<!-- /name -->` on the performance page. */
function writeSections(sections: Record<string, string>): void {
  let text = readFileSync(page, 'utf8');
  for (const [name, content] of Object.entries(sections)) {
    const place = new RegExp(`(?<=<!-- ${name} -->\n)[^]*(?=<!-- /${name} -->)`);
    if (!place.test(text)) throw new Error(`The performance page has no place for "${name}".`);
    text = text.replace(place, () => `\n${content}\n\n`);
  }
  writeFileSync(page, text);
  // The linter wants tables laid out as the formatter does it.
  execSync('biome format --write performance.md', { cwd: new URL('.', page) });
}

const { values, positionals: filters } = parseArgs({
  options: { write: { type: 'boolean' } },
  allowPositionals: true,
});
if (values.write && filters.length > 0)
  throw new Error('--write needs every job. Drop the filter.');

const results = await runJobs(filters);
const sections = {
  machine: `${cpus()[0]?.model.trim()}, ${availableParallelism()} cores, ${type()}, Node ${process.versions.node}.`,
  ...timingTables(results),
  ...(filters.length === 0 && (await countedTables())),
};
const report = Object.values(sections).join('\n\n');
console.log(`\n${report}`);

if (values.write) {
  writeSections(sections);
  writeFileSync(
    new URL('images/speed.svg', page),
    drawChart([...results.browser, ...results.speed]),
  );
}
if (report.includes(MISSED)) process.exitCode = 1;
