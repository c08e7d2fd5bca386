import { LONGEST_DELAY_MS } from '@typefit/core';
import type { Pace } from './messages.js';

const FIRST_DELAY = 500;
const LONGEST_BACK_OFF = 15_000;
/** With `retry: 0`, a server that hangs up at once would be asked in a tight loop. */
const SHORTEST_RETRY = 50;

/** Only a connection that lasted resets the back-off, or a server that hangs up would be flooded. */
export const failuresAfter = ({ failures }: Pace, openForMs: number): number =>
  (openForMs > LONGEST_BACK_OFF ? 0 : failures) + 1;

export function delayOf({ failures, retryMs, notBefore }: Pace, wasOpen: boolean): number {
  const jitter = 0.5 + Math.random() / 2;
  const backOff = Math.min(FIRST_DELAY * 2 ** (failures - 1), LONGEST_BACK_OFF) * jitter;
  const least = wasOpen && retryMs !== undefined ? SHORTEST_RETRY : backOff;
  return Math.min(Math.max(least, retryMs ?? 0, notBefore - Date.now()), LONGEST_DELAY_MS);
}
