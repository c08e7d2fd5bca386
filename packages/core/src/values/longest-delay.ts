/**
 * The longest time that `setTimeout` can wait, about 25 days. It fires at once for anything longer.
 *
 * @example
 * ```ts
 * import { LONGEST_DELAY_MS } from '@typefit/core';
 *
 * const wait = (ms: number, then: () => void) => setTimeout(then, Math.min(ms, LONGEST_DELAY_MS));
 * ```
 */
export const LONGEST_DELAY_MS = 2_147_483_647;
