import { type ReactElement, useCallback, useEffect, useState } from 'react';
import type { Problem } from '../language/types.js';
import type { CompilerClient } from './compiler-client.js';
import { Panel } from './panel.js';
import { type Answer, useAnswer } from './use-answer.js';
import type { Editor } from './use-editor.js';
import { useWaitingWords } from './use-waiting-words.js';

const MOST_LISTED = 50;

function statusOf(answer: Answer<Problem[]>): string {
  if ('failure' in answer) return answer.failure;
  const { length } = answer.value;
  if (length > MOST_LISTED) return `${length} errors. The first ${MOST_LISTED} are listed.`;
  return ['No errors.', '1 error.'][length] ?? `${length} errors.`;
}

interface ProblemsPanelProps {
  editor: Editor;
  compiler: CompilerClient;
}

export function ProblemsPanel({ editor, compiler }: ProblemsPanelProps): ReactElement {
  const { code, commands } = editor;
  const waiting = useWaitingWords(compiler, 'Checking…');
  const [attempt, setAttempt] = useState(1);
  const answer = useAnswer(
    // biome-ignore lint/correctness/useExhaustiveDependencies: a new attempt must ask again
    useCallback(() => compiler.ask(code, (each) => each.problems(code)), [compiler, code, attempt]),
  );
  const problems = answer && 'value' in answer ? answer.value : undefined;
  useEffect(() => {
    if (problems) commands.underline(problems);
  }, [problems, commands]);

  return (
    <Panel title="Problems" status={answer ? statusOf(answer) : waiting}>
      {answer && 'failure' in answer && (
        <button type="button" className="action" onClick={() => setAttempt(attempt + 1)}>
          Try again
        </button>
      )}
      {problems?.slice(0, MOST_LISTED).map((problem) => (
        <button
          key={`${problem.from} ${problem.message}`}
          type="button"
          className="problem"
          onClick={() => commands.select(problem)}
        >
          <b>Line {problem.line}:</b> {problem.message} (TS{problem.code})
        </button>
      ))}
    </Panel>
  );
}
