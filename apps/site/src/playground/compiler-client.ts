import { type CompilerWorker, type Question, startCompilerWorker } from './compiler-worker.js';

const RESTARTED = 'The compiler had to be restarted. Try again.';

export interface CompilerClient {
  /** `code` is what the question is about. Rejects with a message for the user. */
  ask<Answer>(code: string, question: Question<Answer>): Promise<Answer>;
  stop(): void;
}

interface Turn {
  code: string;
  take(worker: CompilerWorker): Promise<void>;
  reject(error: unknown): void;
}

/**
 * Puts one question at a time, so that a failure is blamed on the code that caused it, and replaces
 * the worker that failed.
 */
export function createCompilerClient(): CompilerClient {
  let worker: CompilerWorker | undefined;
  /** The first is being answered. */
  let turns: Turn[] = [];

  function stop(): void {
    worker?.terminate();
    worker = undefined;
    turns = [];
  }

  /** Only the newest code gets a new worker: each version in between could hang one as well. */
  function recover(failedCode: string, error: unknown): void {
    const waiting = turns;
    stop();
    for (const turn of waiting) {
      if (turn.code === failedCode) turn.reject(error);
      else if (turn.code === waiting.at(-1)?.code) turns.push(turn);
      else turn.reject(new Error(RESTARTED));
    }
  }

  async function takeTurns(): Promise<void> {
    for (let turn = turns[0]; turn; turn = turns[0]) {
      try {
        worker ??= startCompilerWorker();
        await turn.take(worker);
        turns.shift();
      } catch (error) {
        recover(turn.code, error);
      }
    }
  }

  return {
    ask: (code, question) =>
      new Promise((resolve, reject) => {
        turns.push({ code, take: (taker) => taker.answer(question).then(resolve), reject });
        if (turns.length === 1) void takeTurns();
      }),
    stop,
  };
}

/** For a hover or a completion. When the compiler fails, the list of problems already says so. */
export const askQuietly = <Answer>(
  client: CompilerClient,
  code: string,
  question: Question<Answer>,
): Promise<Answer | undefined> => client.ask(code, question).catch(() => undefined);
