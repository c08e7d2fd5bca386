import { type Compiler, compile } from '../workspace/tsc.js';
import type { Catalogue } from './catalogue.js';

/** About as much of an error as an editor shows, and as people read. */
const READ = 300;

export interface Verdict {
  code: string;
  /** Absent if the code compiles. */
  errorId: string | undefined;
  opening: string;
  namesCulprit: boolean;
}

/** Compiles each mistake on a line of its own, and reports the first error on that line. */
export async function judge(catalogues: Catalogue[], compiler: Compiler): Promise<Verdict[]> {
  const files = catalogues.map(({ prelude, mistakes }, index) => [
    `${index}.ts`,
    [prelude.replaceAll('\n', ' '), ...mistakes.map(([code]) => `${code};`)].join('\n'),
  ]);
  const output = await compile(Object.fromEntries(files), {}, compiler);
  const errors = [...output.matchAll(/^(\d+)\.ts\((\d+),\d+\): error (TS\d+): (.*(?:\n .*)*)/gm)];
  const inPrelude = errors.find(([, , line]) => line === '1');
  if (inPrelude) throw new Error(`A prelude does not compile: ${inPrelude[0]}`);

  return catalogues.flatMap(({ mistakes }, file) =>
    mistakes.map(([code, culprit], index) => {
      const [, , , errorId, text = ''] =
        errors.find(([, at, line]) => at === `${file}` && line === `${index + 2}`) ?? [];
      const opening = text.replace(/\s+/g, ' ').slice(0, READ);
      return { code, errorId, opening, namesCulprit: culprit.test(opening) };
    }),
  );
}
