import ts from 'typescript';

/** The disk when the site is built, and a map of declarations in the playground. */
export type Files = Pick<ts.ModuleResolutionHost, 'fileExists' | 'readFile' | 'realpath'>;

export interface Project {
  files: Files;
  /** Where the code is taken to stand, which decides what it can import. */
  folder: string;
  defaultLib: string;
  options: ts.CompilerOptions;
}

/** One module of code, ready for questions. It holds until the next one is opened. */
export interface Analysis {
  service: ts.LanguageService;
  fileName: string;
}

export type Analyser = (code: string, extension?: 'ts' | 'tsx') => Analysis;

const STRICT: ts.CompilerOptions = {
  target: ts.ScriptTarget.ES2022,
  module: ts.ModuleKind.ESNext,
  moduleResolution: ts.ModuleResolutionKind.Bundler,
  moduleDetection: ts.ModuleDetectionKind.Force,
  strict: true,
  skipLibCheck: true,
};

/** Checks one module at a time, as a strict project would, and parses its imports only once. */
export function createAnalyser({ files, folder, defaultLib, options }: Project): Analyser {
  let current = { fileName: '', code: '', version: 0 };

  const readFile = (path: string): string | undefined =>
    path === current.fileName ? current.code : files.readFile(path);

  const service = ts.createLanguageService({
    readFile,
    fileExists: (path) => path === current.fileName || files.fileExists(path),
    realpath: (path) => files.realpath?.(path) ?? path,
    useCaseSensitiveFileNames: () => true,
    getCompilationSettings: () => ({ ...STRICT, ...options }),
    getCurrentDirectory: () => folder,
    getDefaultLibFileName: () => defaultLib,
    getScriptFileNames: () => [current.fileName],
    getScriptVersion: (path) => (path === current.fileName ? `${current.version}` : '0'),
    getScriptSnapshot(path) {
      const text = readFile(path);
      return text === undefined ? undefined : ts.ScriptSnapshot.fromString(text);
    },
  });

  return (code, extension = 'ts') => {
    const fileName = `${folder}/example.${extension}`;
    if (code !== current.code || fileName !== current.fileName) {
      current = { fileName, code, version: current.version + 1 };
    }
    return { service, fileName };
  };
}
