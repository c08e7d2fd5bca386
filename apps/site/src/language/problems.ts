import ts from 'typescript';
import type { Analysis } from './analyser.js';
import type { Problem } from './types.js';

function toProblem({ file, start = 0, length = 0, code, messageText }: ts.Diagnostic): Problem {
  return {
    from: start,
    to: start + length,
    line: (file?.getLineAndCharacterOfPosition(start).line ?? 0) + 1,
    code,
    message: ts.flattenDiagnosticMessageText(messageText, '\n'),
  };
}

export function syntaxProblemsIn({ service, fileName }: Analysis): Problem[] {
  return service.getSyntacticDiagnostics(fileName).map(toProblem);
}

/** As `tsc` does, this reports no type error while the syntax is wrong. */
export function problemsIn(analysis: Analysis): Problem[] {
  const syntaxProblems = syntaxProblemsIn(analysis);
  if (syntaxProblems.length > 0) return syntaxProblems;
  const problems = analysis.service.getSemanticDiagnostics(analysis.fileName).map(toProblem);
  return problems.sort((left, right) => left.from - right.from);
}
