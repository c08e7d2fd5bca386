// Runs one program. The page starts it inside a sandboxed frame, and ends it by removing the frame.
import { createAssert } from './assert.js';
import { format, redirectConsole } from './console.js';
import { createRequire } from './modules.js';
import type { Place, Report, Tone } from './reports.js';
import { trackTimers } from './timers.js';

const LONGEST_LINE = 10_000;
const SCRIPT_NAME = 'your-code.js';
/** The `Function` constructor puts two lines before the body, and `compile` adds one. */
const LINES_BEFORE_BODY = 3;

const shortened = (text: string): string =>
  text.length > LONGEST_LINE
    ? `${text.slice(0, LONGEST_LINE)}… (${text.length - LONGEST_LINE} more characters)`
    : text;

const compile = (body: string) =>
  new Function(
    'require',
    'exports',
    `return (async () => {\n${body}\n})();\n//# sourceURL=${SCRIPT_NAME}`,
  );

function placeOf(error: Error): Place | undefined {
  const [, line, column] = error.stack?.match(`${SCRIPT_NAME}:(\\d+):(\\d+)`) ?? [];
  return line ? { line: Number(line) - LINES_BEFORE_BODY, column: Number(column) - 1 } : undefined;
}

function toReport(thrown: unknown): Report {
  const isError = thrown instanceof Error;
  const text = isError ? `${thrown.name}: ${thrown.message}` : `Uncaught ${format(thrown)}`;
  return { kind: 'threw', text: shortened(text), place: isError ? placeOf(thrown) : undefined };
}

async function run(body: string, report: (report: Report) => void): Promise<void> {
  const print = (tone: Tone, text: string): void =>
    report({ kind: 'printed', line: { tone, text: shortened(text) } });
  redirectConsole(print);

  Object.assign(self, {
    // The frame's policy already blocks it, but with a message that names no cause.
    fetch: () => Promise.reject(new Error('Code in the playground cannot use the network.')),
    // Nobody listens, and a loop could otherwise fill the frame with messages.
    postMessage: undefined,
  });
  self.addEventListener('error', (event) => {
    event.preventDefault();
    report(toReport(event.error));
  });
  self.addEventListener('unhandledrejection', (event) => {
    event.preventDefault();
    report(toReport(event.reason));
  });

  let hasReturned = false;
  let check: ReturnType<typeof setTimeout> | undefined;
  const { setTimeout: later, clearTimeout: cancel } = globalThis;
  // It looks in a later task, since a promise that has just settled may set another timer.
  function finishIfIdle(): void {
    cancel(check);
    check = later(() => hasReturned && !timers.hasPending() && report({ kind: 'finished' }));
  }
  const timers = trackTimers(finishIfIdle);

  report({ kind: 'started' });
  try {
    await compile(body)(createRequire(createAssert((text) => print('passed', text))), {});
    hasReturned = true;
    finishIfIdle();
  } catch (error) {
    report(toReport(error));
  }
}

self.addEventListener(
  'message',
  ({ data, ports: [port] }: MessageEvent<string>) =>
    run(data, (report) => port?.postMessage(report)),
  { once: true },
);
