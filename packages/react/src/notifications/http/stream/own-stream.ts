import { LONGEST_DELAY_MS } from '@typefit/core';
import type { ConnectionState } from '../../contract/source.js';
import type { Audience, Pace, Stream } from './messages.js';
import { delayOf, failuresAfter } from './pace.js';
import { readStream, type Target } from './read-stream.js';

const NEVER = Number.POSITIVE_INFINITY;

/**
 * Keeps a connection open from this tab, reconnecting with back-off. One that takes over from
 * another counts as a reconnect.
 */
export function openOwnStream(target: Target, audience: Audience, isTakeover: boolean): Stream {
  let pace: Pace = audience.pace();
  let state: ConnectionState = 'connecting';
  let isClosed = false;
  let connection: AbortController | undefined;
  let timer: ReturnType<typeof setTimeout> | undefined;

  function announce(next: ConnectionState): void {
    state = next;
    audience.tell({ kind: 'state', state, pace });
  }

  function hangUp(): void {
    clearTimeout(timer);
    connection?.abort();
    connection = undefined;
  }

  function reconnectIn(ms: number): void {
    if (pace.notBefore !== NEVER) timer = setTimeout(connect, Math.min(ms, LONGEST_DELAY_MS), true);
    announce('lost');
  }

  async function connect(isReconnect: boolean): Promise<void> {
    if (isClosed) return;
    hangUp();
    const own = new AbortController();
    connection = own;
    if (isReconnect) await audience.tell({ kind: 'reconnecting' });
    if (connection !== own) return;

    let openedAt = NEVER;
    let { retryMs } = pace;
    const {
      wasOpen,
      isFinal,
      retryAfterMs = 0,
    } = await readStream(
      target,
      {
        onOpen() {
          openedAt = Date.now();
          announce('live');
        },
        onEvent: (name, data) => audience.tell({ kind: 'event', name, data }),
        onRetry(ms) {
          retryMs = ms;
        },
      },
      own,
    );
    if (connection !== own) return;

    const now = Date.now();
    pace = {
      failures: failuresAfter(pace, now - openedAt),
      retryMs,
      notBefore: isFinal ? NEVER : now + retryAfterMs,
    };
    reconnectIn(delayOf(pace, wasOpen));
  }

  if (pace.notBefore > Date.now()) {
    reconnectIn(pace.notBefore - Date.now());
  } else {
    announce('connecting');
    void connect(isTakeover);
  }

  return {
    ask(request) {
      if (request === 'greet' && pace.notBefore === NEVER) pace = { ...pace, notBefore: 0 };
      if (request !== 'ping' && state === 'lost' && Date.now() >= pace.notBefore)
        void connect(true);
      if (request !== 'wake') announce(state);
    },
    close() {
      isClosed = true;
      hangUp();
    },
  };
}
