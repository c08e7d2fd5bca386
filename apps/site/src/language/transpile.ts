import ts from 'typescript';

export interface Script {
  /** The body of an async function that takes `require` and `exports`. */
  body: string;
  sourceMap: string;
}

export function transpile(code: string): Script {
  const { outputText, sourceMapText = '' } = ts.transpileModule(code, {
    fileName: 'example.ts',
    compilerOptions: {
      target: ts.ScriptTarget.ES2022,
      module: ts.ModuleKind.CommonJS,
      moduleDetection: ts.ModuleDetectionKind.Force,
      sourceMap: true,
    },
  });
  return { body: outputText.replace(/\/\/# sourceMappingURL=.*$/, ''), sourceMap: sourceMapText };
}
