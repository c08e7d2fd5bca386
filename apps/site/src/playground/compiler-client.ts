import workerUrl from 'virtual:worker/compiler';
import { type Remote, wrap } from 'comlink';
import type { PlaygroundCompiler } from '../compiler/compiler.js';

const PATIENCE_SECONDS = 15;

export interface CompilerClient {
  /** Rejects with a message for the user. The next question then starts a new worker. */
  ask<Answer>(question: (compiler: Remote<PlaygroundCompiler>) => Promise<Answer>): Promise<Answer>;
  stop(): void;
}

function startWorker(onEnd: () => void) {
  const worker = new Worker(workerUrl);
  const compiler = wrap<PlaygroundCompiler>(worker);
  const waiting = new Set<(error: Error) => void>();
  let hasEnded = false;

  function end(message: string): void {
    if (hasEnded) return;
    hasEnded = true;
    worker.terminate();
    onEnd();
    for (const reject of waiting) reject(new Error(message));
  }

  worker.addEventListener('error', () =>
    end('The compiler could not be loaded. Check your connection, and try again.'),
  );
  const loaded = compiler.version();

  const ask: CompilerClient['ask'] = (question) =>
    new Promise((resolve, reject) => {
      waiting.add(reject);
      // The clock starts once the compiler has loaded, which on a slow network takes a while.
      void loaded.then(async () => {
        const tooSlow = `The compiler gave up on this code after ${PATIENCE_SECONDS} seconds. Simplify its types.`;
        const timer = setTimeout(end, PATIENCE_SECONDS * 1000, tooSlow);
        await question(compiler).then(resolve, (error: unknown) =>
          end(`The compiler failed on this code: ${error}`),
        );
        clearTimeout(timer);
        waiting.delete(reject);
      });
    });

  return { ask, end };
}

/** Keeps the compiler off the page's thread, and replaces a worker that fails or never answers. */
export function createCompilerClient(): CompilerClient {
  let worker: ReturnType<typeof startWorker> | undefined;
  return {
    ask(question) {
      worker ??= startWorker(() => {
        worker = undefined;
      });
      return worker.ask(question);
    },
    stop: () => worker?.end('The playground was closed.'),
  };
}

/** For a hover or a completion. When the compiler fails, the list of problems already says so. */
export const askQuietly = <Answer>(
  client: CompilerClient,
  question: (compiler: Remote<PlaygroundCompiler>) => Promise<Answer>,
): Promise<Answer | undefined> => client.ask(question).catch(() => undefined);
