import { useEffect, useState } from 'react';
import type { CompilerClient } from './compiler-client.js';

/** `words`, unless the wait is really for the compiler's download, which can take a while. */
export function useWaitingWords(compiler: CompilerClient, words: string): string {
  const [hasLoaded, setHasLoaded] = useState(false);
  useEffect(() => {
    // A failure ends the wait too, and is reported by whoever asked a real question.
    const endWait = (): void => setHasLoaded(true);
    compiler.ask('', (each) => each.version()).then(endWait, endWait);
  }, [compiler]);
  return hasLoaded ? words : 'Downloading the compiler, which is over a megabyte…';
}
