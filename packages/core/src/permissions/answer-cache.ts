// In characters, counting each entry's own overhead as 64 of them.
const CAPACITY = 2 ** 19;

/**
 * Remembers answers within a fixed size. Once full it admits nothing for a long while and then
 * starts afresh, so a stream of one-off keys costs few insertions and the hot keys soon return.
 * The `known` answers are always in it, so that a new key misses one Map and not two.
 */
export function cacheAnswers<Answer>(
  workOut: (key: string) => Answer,
  known: readonly (readonly [key: string, answer: Answer])[] = [],
): (key: string) => Answer {
  let answers = new Map(known);
  let offered = 0;

  function answerAnew(key: string): Answer {
    const answer = workOut(key);
    offered += key.length + 64;
    if (offered < CAPACITY) {
      answers.set(key, answer);
    } else if (offered > 64 * (CAPACITY + 64 * known.length)) {
      answers = new Map(known);
      offered = 0;
    }
    return answer;
  }

  return (key) => answers.get(key) ?? answerAnew(key);
}
