import { originalPositionFor, TraceMap } from '@jridgewell/trace-mapping';
import type { Script } from '../language/transpile.js';
import type { Problem } from '../language/types.js';
import type { Line, Place } from '../runtime/reports.js';
import type { CompilerClient } from './compiler-client.js';
import { loadRuntime, runInSandbox } from './sandbox.js';

const LONGEST_RUN_SECONDS = 5;
const LONGEST_START_MS = 20_000;
const MOST_LINES = 500;

export interface RunListener {
  onLine(line: Line): void;
  /** It can come twice: a program that seemed to have finished may still throw. */
  onEnd(outcome: string): void;
}

interface Program extends Script {
  code: string;
  runtime: string;
}

function placeInWords(place: Place | undefined, { code, sourceMap }: Program): string {
  const isInScript = place !== undefined && place.line > 0 && place.column >= 0;
  const line = isInScript ? originalPositionFor(new TraceMap(sourceMap), place).line : null;
  if (line === null) return '';
  // The manual shows what is rejected in this way, and many such calls throw as well.
  const isRejected = code.split('\n')[line - 2]?.includes('@ts-expect-error');
  return ` on line ${line}${isRejected ? ', which the compiler rejects too' : ''}`;
}

function runScript(program: Program, stop: AbortController, to: RunListener): void {
  let hasStarted = false;
  let hasFinished = false;
  let lineCount = 0;

  function end(outcome: string): void {
    stop.abort();
    to.onEnd(outcome);
  }

  function onTimeUp(): void {
    // A finished program has kept its frame until now, for a promise that nothing awaited.
    if (hasFinished) stop.abort();
    else end(`Stopped, because it had not ended after ${LONGEST_RUN_SECONDS} seconds.`);
  }

  let deadline = setTimeout(
    end,
    LONGEST_START_MS,
    'Not run. The browser did not start its worker.',
  );
  stop.signal.addEventListener('abort', () => clearTimeout(deadline));

  runInSandbox(program, stop.signal, (report) => {
    if (report.kind === 'started' && !hasStarted) {
      hasStarted = true;
      clearTimeout(deadline);
      deadline = setTimeout(onTimeUp, LONGEST_RUN_SECONDS * 1000);
    } else if (report.kind === 'finished') {
      hasFinished = true;
      to.onEnd(lineCount > 0 ? 'Finished.' : 'Finished. To see a value, pass it to console.log.');
    } else if (report.kind === 'threw') {
      to.onLine({ tone: 'error', text: `${report.text}` });
      end(`Stopped by an error${placeInWords(report.place, program)}.`);
    } else if (++lineCount > MOST_LINES) {
      end(`Stopped, because it printed more than ${MOST_LINES} times.`);
    } else if (report.kind === 'printed') {
      to.onLine({ tone: report.line.tone, text: `${report.line.text}` });
    }
  });
}

/** Compiles and runs the code. Once the function that it gives is called, `to` hears no more. */
export function runProgram(code: string, compiler: CompilerClient, to: RunListener): () => void {
  const stop = new AbortController();
  const compiling = compiler.ask<Script | Problem>(code, (each) => each.compile(code));
  Promise.all([compiling, loadRuntime()]).then(
    ([compiled, runtime]) => {
      if (stop.signal.aborted) return;
      if ('body' in compiled) runScript({ ...compiled, code, runtime }, stop, to);
      else to.onEnd(`Not run, because of a syntax error on line ${compiled.line}.`);
    },
    (error: Error) => stop.signal.aborted || to.onEnd(`Not run. ${error.message}`),
  );
  return () => stop.abort();
}
