import type { Judge } from './judge.js';

// In characters, counting each entry's own overhead as 64 of them.
const CAPACITY = 2 ** 20;

/**
 * Remembers answers within a fixed size. Once full it admits nothing for a long while and then
 * starts afresh, so a stream of one-off keys costs few insertions and the hot keys soon return.
 */
export function cacheAnswers(judge: Judge): (key: string) => boolean {
  const answers = new Map<string, boolean>();
  let offered = 0;

  function answerAnew(key: string): boolean {
    const allowed = judge(key)?.allowed ?? false;
    offered += key.length + 64;
    if (offered < CAPACITY) {
      answers.set(key, allowed);
    } else if (offered > 32 * CAPACITY) {
      answers.clear();
      offered = 0;
    }
    return allowed;
  }

  return (key) => answers.get(key) ?? answerAnew(key);
}
