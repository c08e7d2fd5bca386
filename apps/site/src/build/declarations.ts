import { readFileSync } from 'node:fs';
import ts from 'typescript';
import { ASSERT_TYPES, LIBS } from '../compiler/compiler.js';
import { createAnalyser } from '../language/analyser.js';
import { MODULE_NAMES } from '../runtime/module-names.js';
import { PACKAGES, SOURCE } from './paths.js';

/** Where a file would be in an app that had installed its package with npm. */
function installedPath(path: string): string | undefined {
  const asDependency = path.replace(`${PACKAGES}/`, '/node_modules/@typefit/');
  const start = asDependency.lastIndexOf('/node_modules/');
  return start < 0 ? undefined : asDependency.slice(start);
}

/** Every file that the compiler reads for the playground's modules, by its installed path. */
export function collectDeclarations(): Record<string, string> {
  const textByPath = {
    [ASSERT_TYPES]: readFileSync(`${SOURCE}/runtime/assert-types.d.ts`, 'utf8'),
  };

  function readAndKeep(path: string): string | undefined {
    const text = ts.sys.readFile(path);
    const installed = installedPath(path);
    if (installed && text !== undefined) Object.assign(textByPath, { [installed]: text });
    return text;
  }

  const analyse = createAnalyser({
    files: { ...ts.sys, readFile: readAndKeep },
    folder: SOURCE,
    defaultLib: ts.getDefaultLibFilePath({}),
    options: { lib: LIBS, types: [] },
  });
  analyse(MODULE_NAMES.map((name) => `import '${name}';`).join('\n')).service.getProgram();
  return textByPath;
}
