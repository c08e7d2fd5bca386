import { startTransition, useCallback, useState } from 'react';
import { useLatest } from '../refs/use-latest.js';
import { useIsHydrated } from './use-is-hydrated.js';

/** An element as state, and the `ref` that sets it without disturbing hydration. */
export function useElement<Target>(): [Target | null, (element: Target | null) => void] {
  const [element, setElement] = useState<Target | null>(null);
  const mayBeUrgent = useLatest(useIsHydrated());
  const ref = useCallback(
    (next: Target | null) => {
      if (mayBeUrgent.current) setElement(next);
      else startTransition(() => setElement(next));
    },
    [mayBeUrgent],
  );
  return [element, ref];
}
