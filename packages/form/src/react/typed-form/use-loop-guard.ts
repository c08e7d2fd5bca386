import { TypefitError } from '@typefit/core';
import { useCallback, useEffect, useInsertionEffect, useReducer, useState } from 'react';
import type { Methods } from './mounted-form.js';

const MAX_RESETS_IN_A_ROW = 24;

/** Up from `raise` until the code that is running now has finished. */
function createBriefFlag(): { isUp: boolean; raise(): void } {
  const flag = {
    isUp: false,
    raise() {
      flag.isUp = true;
      queueMicrotask(() => {
        flag.isUp = false;
      });
    },
  };
  return flag;
}

const createGuard = () => ({
  inEffects: createBriefFlag(),
  justReset: createBriefFlag(),
  /** Whether an effect of the last render has reset. */
  didEffectReset: false,
  rendersThatReset: 0,
});

/** `reset`, which throws once each render's effects keep calling it, and so cause the next render. */
export function useLoopGuard(reset: Methods['reset']): Methods['reset'] {
  const [guard] = useState(createGuard);
  const [, renderAgain] = useReducer((count: number) => count + 1, 0);

  useInsertionEffect(() => {
    guard.rendersThatReset = guard.didEffectReset ? guard.rendersThatReset + 1 : 0;
    guard.didEffectReset = false;
    guard.justReset.isUp = false;
    guard.inEffects.raise();
  });

  useEffect(() => {
    // The children's effects have run by now, and those of the form's own component follow.
    guard.didEffectReset ||= guard.justReset.isUp;
    guard.inEffects.raise();
    // If no effect resets this time, one more render ends the row.
    if (guard.rendersThatReset > 1) renderAgain();
  });

  return useCallback(
    (...args) => {
      if (guard.rendersThatReset >= MAX_RESETS_IN_A_ROW) {
        guard.rendersThatReset = 0;
        throw new TypefitError(
          'invalid-argument',
          "An effect calls reset in a loop: it depends on useTypedForm's whole result, which is new after each reset. Make it depend on `reset` alone, as in [reset, record].",
        );
      }
      guard.didEffectReset ||= guard.inEffects.isUp;
      guard.justReset.raise();
      reset(...args);
    },
    [guard, reset],
  );
}
