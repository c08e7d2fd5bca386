import workerUrl from 'virtual:worker/compiler';
import { type Remote, wrap } from 'comlink';
import type { PlaygroundCompiler } from '../compiler/compiler.js';

const PATIENCE_SECONDS = 15;
const NOT_LOADED = 'The compiler could not be loaded. Check your connection, and try again.';
const TOO_SLOW = `The compiler gave up on this code after ${PATIENCE_SECONDS} seconds. Simplify its types.`;

export type Question<Answer> = (compiler: Remote<PlaygroundCompiler>) => Promise<Answer>;

export interface CompilerWorker {
  /** Rejects with a message for the user. The worker is of no use after that. */
  answer<Answer>(question: Question<Answer>): Promise<Answer>;
  terminate(): void;
}

/** Keeps the compiler off the page's thread. */
export function startCompilerWorker(): CompilerWorker {
  const worker = new Worker(workerUrl);
  const compiler = wrap<PlaygroundCompiler>(worker);
  const loaded = new Promise((resolve, reject) => {
    worker.addEventListener('error', () => reject(new Error(NOT_LOADED)));
    void compiler.version().then(resolve);
  });

  return {
    async answer(question) {
      // The clock starts once the compiler has loaded, which on a slow network takes a while.
      await loaded;
      return new Promise((resolve, reject) => {
        const fail = (message: string): void => reject(new Error(message));
        const timer = setTimeout(fail, PATIENCE_SECONDS * 1000, TOO_SLOW);
        void question(compiler)
          .then(resolve, (error: unknown) => fail(`The compiler failed on this code: ${error}`))
          .finally(() => clearTimeout(timer));
      });
    },
    terminate: () => worker.terminate(),
  };
}
