/** `setTimeout` fires at once for anything longer. */
export const LONGEST_DELAY_MS = 2_147_483_647;
