import runtimeUrl from 'virtual:worker/runtime';
import type { Report } from '../runtime/reports.js';

// Without `allow-same-origin` the frame has an origin of its own, so it reaches neither the page nor
// its storage. Its policy allows no request, and its worker inherits both. The worker keeps an
// endless loop off any thread that draws.
const FRAME = `
  <meta
    http-equiv="Content-Security-Policy"
    content="default-src 'none'; script-src 'unsafe-inline' 'unsafe-eval'; worker-src blob:"
  >
  <script>
    onmessage = ({ data: { runtime, body }, ports }) => {
      const url = URL.createObjectURL(new Blob([runtime], { type: 'text/javascript' }));
      new Worker(url).postMessage(body, ports);
    };
  </script>`;

let runtime: string | undefined;

/** The frame can fetch nothing, so the page fetches the worker's script for it. */
export async function loadRuntime(): Promise<string> {
  try {
    if (runtime !== undefined) return runtime;
    const response = await fetch(runtimeUrl);
    if (!response.ok) throw new Error(`The server answered ${response.status}.`);
    runtime = await response.text();
    return runtime;
  } catch (cause) {
    throw new Error('The packages could not be loaded. Check your connection, and run it again.', {
      cause,
    });
  }
}

/** Runs a script, cut off from the page, until the signal aborts. */
export function runInSandbox(
  program: { runtime: string; body: string },
  signal: AbortSignal,
  onReport: (report: Report) => void,
): void {
  const { port1: fromProgram, port2: toPage } = new MessageChannel();
  fromProgram.onmessage = ({ data }) => signal.aborted || onReport(data);

  const frame = Object.assign(document.createElement('iframe'), {
    title: 'The running code',
    hidden: true,
    srcdoc: FRAME,
  });
  frame.sandbox.add('allow-scripts');
  frame.addEventListener('load', () => frame.contentWindow?.postMessage(program, '*', [toPage]), {
    once: true,
  });
  document.body.append(frame);

  signal.addEventListener('abort', () => {
    fromProgram.close();
    frame.remove();
  });
}
