import { LONGEST_DELAY_MS } from '@typefit/core';

const FIRST_DELAY = 1000;
const LONGEST_BACK_OFF = 30_000;

/** Tries a failed load again, with back-off. */
export interface Retry {
  after(failure: unknown): void;
  /** Tries at once, unless `Retry-After` forbids it. */
  hurry(): void;
  /** Drops the waiting try, since another is starting. */
  cancel(): void;
  /** After a success, the next failure starts from the first delay. */
  reset(): void;
}

/** Asking again soon would get the same answer. */
const isRefusal = (status: unknown): boolean =>
  typeof status === 'number' && status >= 400 && status < 500 && status !== 408 && status !== 429;

export function createRetry(tryAgain: () => void): Retry {
  let failures = 0;
  let notBefore = 0;
  let timer: ReturnType<typeof setTimeout> | undefined;
  const cancel = (): void => clearTimeout(timer);

  return {
    after(failure) {
      cancel();
      const { status, retryAfterMs } = Object(failure);
      const askedWait = Number(retryAfterMs) || 0;
      notBefore = Date.now() + askedWait;
      if (isRefusal(status)) return;
      const backOff = Math.min(FIRST_DELAY * 2 ** failures++, LONGEST_BACK_OFF);
      // The jitter keeps all the clients of a server that was down from returning at once.
      const delay = Math.max(backOff * (1 + Math.random() / 4), askedWait);
      timer = setTimeout(tryAgain, Math.min(delay, LONGEST_DELAY_MS));
    },
    hurry() {
      if (Date.now() >= notBefore) tryAgain();
    },
    cancel,
    reset() {
      failures = 0;
    },
  };
}
