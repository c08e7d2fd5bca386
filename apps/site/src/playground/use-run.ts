import { useEffect, useRef, useState } from 'react';
import type { Line } from '../runtime/reports.js';
import type { CompilerClient } from './compiler-client.js';
import { runProgram } from './run-program.js';

export interface Run {
  /** The code as it was when it was run. */
  code: string;
  lines: Line[];
  /** Absent while it is running. */
  outcome?: string;
}

export interface Runner {
  run: Run | undefined;
  /** Ends the run before it. */
  start: (code: string) => void;
  stop: () => void;
  clear: () => void;
}

export function useRun(compiler: CompilerClient): Runner {
  const [run, setRun] = useState<Run>();
  const abort = useRef<() => void>(undefined);
  useEffect(() => () => abort.current?.(), []);

  const onEnd = (outcome: string): void => setRun((last) => last && { ...last, outcome });
  const onLine = (line: Line): void =>
    setRun((last) => last && { ...last, lines: [...last.lines, line] });

  return {
    run,
    start(code) {
      abort.current?.();
      setRun({ code, lines: [] });
      abort.current = runProgram(code, compiler, { onLine, onEnd });
    },
    stop() {
      abort.current?.();
      onEnd('Stopped.');
    },
    clear() {
      abort.current?.();
      setRun(undefined);
    },
  };
}
