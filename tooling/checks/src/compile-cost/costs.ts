import { compile } from '../tsc.js';

export interface CostLimit {
  name: string;
  code: string;
  /** The program to compare with, and what it is. */
  against: { name: string; code: string };
  /** `code` must cost less than this many times as much. */
  factor: number;
}

function listWithPlugins(count: number): string {
  const plugins = Array.from({ length: count }, (_, index) => {
    const need = index === 0 ? 'items' : `added${index - 1}`;
    return `(host: { ${need}: string[] }, _: { option${index}?: number }) => ({ added${index}: host.${need} })`;
  });
  return `import { withPlugins } from '@typefit/core';
    const createList = withPlugins((options: { items: string[] }) => ({ items: options.items }));
    export const last: string[] = createList({ items: [], plugins: [${plugins}] }).added${count - 1};`;
}

export const COST_LIMITS: CostLimit[] = [
  {
    name: '30 plugins',
    code: listWithPlugins(30),
    against: { name: '3 plugins', code: listWithPlugins(3) },
    factor: 20,
  },
];

/** The type instantiations that `tsc --extendedDiagnostics` counts for a program. */
export async function countInstantiations(code: string): Promise<number> {
  const output = await compile({ 'program.ts': code }, { extendedDiagnostics: true });
  const count = /^Instantiations:\s+(\d+)/m.exec(output)?.[1];
  if (!count || output.includes('error TS')) throw new Error(`It does not compile:\n${output}`);
  return Number(count);
}
