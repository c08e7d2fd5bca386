import { useEffect, useRef } from 'react';
import { inputsOf } from '../resolver/registered.js';
import type { MountedForm } from './mounted-form.js';
import { registeredOn } from './private-members.js';

interface Caret {
  readonly input: HTMLInputElement;
  readonly start: number | null;
  readonly end: number | null;
  /** A reset shows in the next render, or if it came in an effect, in the one after. */
  rendersLeft: number;
}

/** A reset mounts a field array's rows anew. The person may be typing in one when a record arrives. */
export function useKeptFocus(mounted: MountedForm): void {
  const caret = useRef<Caret>(undefined);

  useEffect(
    () =>
      mounted.events.reset.on(() => {
        const input = globalThis.document?.activeElement as HTMLInputElement | null | undefined;
        if (!input?.name) return;
        caret.current = {
          input,
          start: input.selectionStart,
          end: input.selectionEnd,
          rendersLeft: 2,
        };
      }),
    [mounted],
  );

  useEffect(() => {
    if (!caret.current || caret.current.rendersLeft-- <= 0) return;
    const { input, start, end } = caret.current;
    if (input.isConnected || document.activeElement !== document.body) return;
    const [successor] = inputsOf(registeredOn(mounted.methods.control, input.name));
    successor?.focus?.();
    if (typeof start === 'number') successor?.setSelectionRange?.(start, end);
  });
}
