import { originalPositionFor, TraceMap } from '@jridgewell/trace-mapping';
import type { Script } from '../language/transpile.js';
import type { Problem } from '../language/types.js';
import type { Line, Place } from '../runtime/reports.js';
import type { CompilerClient } from './compiler-client.js';
import { loadRuntime, runInSandbox } from './sandbox.js';

const LONGEST_RUN_SECONDS = 5;
const MOST_LINES = 500;

export interface RunListener {
  onLine(line: Line): void;
  /** It can come twice: a program that seemed to have finished may still throw. */
  onEnd(outcome: string): void;
}

function placeInWords(place: Place | undefined, { sourceMap }: Script): string {
  const isInScript = place !== undefined && place.line > 0 && place.column >= 0;
  const line = isInScript ? originalPositionFor(new TraceMap(sourceMap), place).line : null;
  return line === null ? '' : ` on line ${line}`;
}

function runScript(script: Script, runtime: string, stop: AbortController, to: RunListener): void {
  let hasFinished = false;
  let lineCount = 0;

  function end(outcome: string): void {
    stop.abort();
    to.onEnd(outcome);
  }

  // A finished program keeps its frame until then, for a promise that nothing awaited.
  const deadline = setTimeout(() => {
    if (hasFinished) stop.abort();
    else end(`Stopped, because it had not ended after ${LONGEST_RUN_SECONDS} seconds.`);
  }, LONGEST_RUN_SECONDS * 1000);
  stop.signal.addEventListener('abort', () => clearTimeout(deadline));

  runInSandbox({ runtime, body: script.body }, stop.signal, (report) => {
    if (report.kind === 'finished') {
      hasFinished = true;
      to.onEnd(lineCount > 0 ? 'Finished.' : 'Finished. To see a value, pass it to console.log.');
    } else if (report.kind === 'threw') {
      to.onLine({ tone: 'error', text: `${report.text}` });
      end(`Stopped by an error${placeInWords(report.place, script)}.`);
    } else if (++lineCount > MOST_LINES) {
      end(`Stopped, because it printed more than ${MOST_LINES} times.`);
    } else {
      to.onLine({ tone: report.line.tone, text: `${report.line.text}` });
    }
  });
}

/** Compiles and runs the code. Once the function that it gives is called, `to` hears no more. */
export function runProgram(code: string, compiler: CompilerClient, to: RunListener): () => void {
  const stop = new AbortController();
  const compiling = compiler.ask<Script | Problem>((each) => each.compile(code));
  Promise.all([compiling, loadRuntime()]).then(
    ([compiled, runtime]) => {
      if (stop.signal.aborted) return;
      if ('body' in compiled) runScript(compiled, runtime, stop, to);
      else to.onEnd(`Not run, because of a syntax error on line ${compiled.line}.`);
    },
    (error: Error) => stop.signal.aborted || to.onEnd(`Not run. ${error.message}`),
  );
  return () => stop.abort();
}
