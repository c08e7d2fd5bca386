import type { Judge } from './judge.js';

// In characters, counting each entry's own overhead as 64 of them.
const CAPACITY = 2 ** 19;

/**
 * Remembers answers within a fixed size. Once full it admits nothing for a long while and then
 * starts afresh, so a stream of one-off keys costs few insertions and the hot keys soon return.
 */
export function cacheAnswers({ named, byWildcard }: Judge): (key: string) => boolean {
  // The named keys are always in it, so that a new key misses one Map and not two.
  const answers = new Map<string, boolean>();
  let offered = 0;

  function startAfresh(): void {
    answers.clear();
    offered = 0;
    for (const [key, { allowed }] of named) answers.set(key, allowed);
  }

  function answerAnew(key: string): boolean {
    const allowed = byWildcard(key)?.allowed ?? false;
    offered += key.length + 64;
    if (offered < CAPACITY) answers.set(key, allowed);
    else if (offered > 64 * (CAPACITY + 64 * named.size)) startAfresh();
    return allowed;
  }

  startAfresh();
  return (key) => answers.get(key) ?? answerAnew(key);
}
