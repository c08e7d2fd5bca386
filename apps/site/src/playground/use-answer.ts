import { useEffect, useState } from 'react';

/** A pause in typing. */
const PAUSE_MS = 250;

export type Answer<Value> = { value: Value } | { failure: string };

/** The answer to `ask`, or nothing until there is one. A new `ask` drops the old one's answer. */
export function useAnswer<Value>(ask: () => Promise<Value>): Answer<Value> | undefined {
  const [last, setLast] = useState<{ ask: unknown; answer: Answer<Value> }>();
  useEffect(() => {
    let isWanted = true;
    const timer = setTimeout(async () => {
      const answer = await ask().then(
        (value) => ({ value }),
        (error: Error) => ({ failure: error.message }),
      );
      if (isWanted) setLast({ ask, answer });
    }, PAUSE_MS);
    return () => {
      isWanted = false;
      clearTimeout(timer);
    };
  }, [ask]);
  return last?.ask === ask ? last.answer : undefined;
}
