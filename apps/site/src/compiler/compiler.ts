import ts from 'typescript';
import { createAnalyser } from '../language/analyser.js';
import { completionsAt, describeCompletion } from '../language/completions.js';
import { hoverAt } from '../language/hovers.js';
import { problemsIn, syntaxProblemsIn } from '../language/problems.js';
import { type Script, transpile } from '../language/transpile.js';
import type { Completions, Description, Hover, Problem } from '../language/types.js';
import { isModuleName, missingModuleMessage } from '../runtime/module-names.js';

/** Each question carries the whole code, so a worker can be replaced at any time. */
export interface PlaygroundCompiler {
  version(): string;
  problems(code: string): Problem[];
  hover(code: string, position: number): Hover | undefined;
  completions(code: string, position: number): Completions | undefined;
  describeCompletion(code: string, position: number, name: string): Description | undefined;
  /** Code with a type error still gives a script. Code with wrong syntax gives its first problem. */
  compile(code: string): Script | Problem;
}

/** Programs run in a worker, so they see a worker's globals and no `document`. */
export const LIBS = ['lib.es2023.d.ts', 'lib.webworker.d.ts', 'lib.webworker.iterable.d.ts'];
const LIB_FOLDER = '/node_modules/typescript/lib';
export const ASSERT_TYPES = '/assert.d.ts';

const INVALID_CHARACTER = 1127;

/** The compiler advises installing a missing module, and does not name an invalid character. */
function explain(problems: Problem[], code: string): Problem[] {
  const imports = ts.preProcessFile(code).importedFiles;
  return problems.map((problem) => {
    const name = imports.find(({ pos }) => pos === problem.from)?.fileName;
    if (name !== undefined && !isModuleName(name)) {
      return { ...problem, message: missingModuleMessage(name) };
    }
    if (problem.code === INVALID_CHARACTER && /[‘’“”]/.test(code.charAt(problem.from))) {
      return { ...problem, message: 'This is a curly quote. Type a straight one in its place.' };
    }
    return problem;
  });
}

export function createPlaygroundCompiler(declarations: Record<string, string>): PlaygroundCompiler {
  const files = new Map(Object.entries(declarations));
  const analyse = createAnalyser({
    files: { fileExists: (path) => files.has(path), readFile: (path) => files.get(path) },
    folder: '/playground',
    defaultLib: `${LIB_FOLDER}/lib.d.ts`,
    options: { lib: LIBS, types: [], paths: { 'node:assert/strict': [ASSERT_TYPES] } },
  });
  return {
    version: () => ts.version,
    problems: (code) => explain(problemsIn(analyse(code)), code),
    hover: (code, position) => hoverAt(analyse(code), position),
    completions: (code, position) => completionsAt(analyse(code), position),
    describeCompletion: (code, position, name) => describeCompletion(analyse(code), position, name),
    compile: (code) => syntaxProblemsIn(analyse(code))[0] ?? transpile(code),
  };
}
