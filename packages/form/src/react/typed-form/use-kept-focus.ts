import { useEffect, useRef } from 'react';
import { inputsOf } from '../resolver/registered.js';
import type { MountedForm } from './mounted-form.js';
import { registeredOn } from './private-members.js';

interface Caret {
  readonly input: HTMLInputElement;
  readonly start: number | null;
  readonly end: number | null;
}

// A reset shows in the next render, or if it came in an effect, in the one after.
const RENDERS_TO_WATCH = 2;

function currentCaret(): Caret | undefined {
  const input = globalThis.document?.activeElement as HTMLInputElement | null | undefined;
  return input?.name ? { input, start: input.selectionStart, end: input.selectionEnd } : undefined;
}

/** A reset mounts a field array's rows anew. The person may be typing in one when a record arrives. */
export function useKeptFocus(mounted: MountedForm): void {
  const kept = useRef<{ caret?: Caret | undefined; rendersLeft: number }>({ rendersLeft: 0 });

  useEffect(() => {
    const stopOnChange = mounted.events.change.on(({ isTyped }) => {
      if (isTyped) kept.current.caret = currentCaret();
    });
    const stopOnReset = mounted.events.reset.on(() => {
      // The reset has moved the caret already, so the last keystroke's counts.
      const [typed, now] = [kept.current.caret, currentCaret()];
      kept.current = {
        caret: typed?.input === now?.input ? typed : now,
        rendersLeft: RENDERS_TO_WATCH,
      };
    });
    return () => {
      stopOnChange();
      stopOnReset();
    };
  }, [mounted]);

  useEffect(() => {
    const { caret, rendersLeft } = kept.current;
    if (!caret || rendersLeft === 0) return;
    kept.current.rendersLeft--;
    const { input, start, end } = caret;
    if (input.isConnected || document.activeElement !== document.body) return;
    const [successor] = inputsOf(registeredOn(mounted.methods.control, input.name));
    successor?.focus?.();
    if (typeof start === 'number') successor?.setSelectionRange?.(start, end);
    kept.current.caret = currentCaret();
  });
}
