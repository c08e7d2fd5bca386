import { compile } from '../workspace/tsc.js';
import { ordinarySagas } from './sagas.js';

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

/** Five kinds of field in turn, each as Typefit and as zod write it. */
function fieldsOf(count: number, library: 'typefit' | 'zod'): string {
  return Array.from({ length: count }, (_, at) => {
    const kinds = [
      { typefit: `field.text(check.minLength(${at}))`, zod: `z.string().trim().min(${at})` },
      { typefit: `field.number(check.min(${at}))`, zod: `z.coerce.number().min(${at})` },
      { typefit: 'optional(field.text(check.isEmail))', zod: 'z.email().optional()' },
      { typefit: `field.choice(['a${at}', 'b'])`, zod: `z.enum(['a${at}', 'b'])` },
      { typefit: 'field.checkbox()', zod: 'z.boolean()' },
    ];
    return `field${at}: ${kinds[at % kinds.length]?.[library]}`;
  }).join();
}

const READ_BOTH_TYPES = `export const read = (input: Input, output: Output): string[] =>
  [input.field0, output.field0];`;

const typefitForm = (count: number): string =>
  `import { check, defineForm, field, type FormInput, type FormOutput, optional } from '@typefit/form';
  const form = defineForm({ ${fieldsOf(count, 'typefit')} });
  type Input = FormInput<typeof form>;
  type Output = FormOutput<typeof form>;
  ${READ_BOTH_TYPES}`;

const zodForm = (count: number): string =>
  `import { z } from 'zod';
  const form = z.object({ ${fieldsOf(count, 'zod')} });
  type Input = z.input<typeof form>;
  type Output = z.output<typeof form>;
  ${READ_BOTH_TYPES}`;

export const COST_LIMITS: CostLimit[] = [
  {
    name: '200 fields',
    code: typefitForm(200),
    against: { name: 'the same in zod', code: zodForm(200) },
    factor: 1,
  },
  {
    name: '200 fields',
    code: typefitForm(200),
    against: { name: '20 fields', code: typefitForm(20) },
    factor: 20,
  },
  {
    name: '30 plugins',
    code: listWithPlugins(30),
    against: { name: '3 plugins', code: listWithPlugins(3) },
    factor: 20,
  },
  {
    name: '200 sagas with 1,200 effects',
    code: ordinarySagas('@typefit/saga'),
    against: { name: 'the same in typed-redux-saga', code: ordinarySagas('typed-redux-saga') },
    factor: 1.5,
  },
];

/** The type instantiations that `tsc --extendedDiagnostics` counts for a program. */
export async function countInstantiations(code: string): Promise<number> {
  const output = await compile({ 'program.ts': code }, { extendedDiagnostics: true });
  const count = /^Instantiations:\s+(\d+)/m.exec(output)?.[1];
  if (!count || output.includes('error TS')) throw new Error(`It does not compile:\n${output}`);
  return Number(count);
}
