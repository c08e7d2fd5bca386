// In characters, counting each entry's own overhead as 64 of them.
const CAPACITY = 2 ** 19;

type Known<Answer> = readonly (readonly [key: string, answer: Answer])[];

export interface AnswerCache<Answer> {
  answer(key: string): Answer;
  /** Forgets all but these answers. They always stay, so that a new key misses one Map and not two. */
  startWith(known: Known<Answer>): void;
}

/**
 * Remembers answers within a fixed size. Once full it admits nothing for a long while and then
 * starts afresh, so a stream of one-off keys costs few insertions and the hot keys soon return.
 */
export function cacheAnswers<Answer>(workOut: (key: string) => Answer): AnswerCache<Answer> {
  const answers = new Map<string, Answer>();
  let kept: Known<Answer> = [];
  let offered = 0;

  function startWith(known: Known<Answer>): void {
    kept = known;
    offered = 0;
    answers.clear();
    for (const [key, answer] of known) answers.set(key, answer);
  }

  function answerAnew(key: string): Answer {
    const answer = workOut(key);
    offered += key.length + 64;
    if (offered < CAPACITY) answers.set(key, answer);
    else if (offered > 64 * (CAPACITY + 64 * kept.length)) startWith(kept);
    return answer;
  }

  return { answer: (key) => answers.get(key) ?? answerAnew(key), startWith };
}
