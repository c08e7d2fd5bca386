import { callListener } from '../../../listeners/call-listener.js';
import type { SourceListener } from '../../contract/feed-source.js';
import type { ConnectionState } from '../../contract/source.js';
import { headersOf, type Settings } from '../requests/options.js';
import { eventOf } from '../requests/replies.js';
import { routeUrl, withinTime } from '../requests/request.js';
import { FIRST_PACE, type StreamMessage } from './messages.js';
import { delayOf } from './pace.js';
import type { Target } from './read-stream.js';
import { isSameTarget, joinStream } from './shared-stream.js';

// A page that is read before the stream opens could miss an event, so `list` waits this long.
const HEAD_START = 250;

export interface Subscription {
  /** Resolves once a list may be read without missing an event unnoticed. */
  opening: Promise<void>;
  stop(): void;
}

/** One listener's place on whichever stream suits its headers, which may change at any reconnect. */
export function subscribe(
  userId: string,
  latestSettings: () => Settings,
  listener: SourceListener,
): Subscription {
  const stopping = new AbortController();
  let state: ConnectionState = 'connecting';
  let pace = FIRST_PACE;
  let mayHaveMissed = false;
  let joined: { target: Target; leave: () => void } | undefined;
  let retryTimer: ReturnType<typeof setTimeout> | undefined;
  let releaseList = (): void => undefined;
  const opening = new Promise<void>((resolve) => {
    releaseList = resolve;
  });
  const headStart = setTimeout(stopWaiting, HEAD_START);

  function stopWaiting(): void {
    mayHaveMissed = true;
    clearTimeout(headStart);
    releaseList();
  }

  function setState(next: ConnectionState): void {
    // It stays lost until it is live again, so that a notice does not flicker with each attempt.
    if (next === state || (next === 'connecting' && state === 'lost')) return;
    state = next;
    if (state === 'live' && mayHaveMissed) callListener(listener, { type: 'resync' });
    stopWaiting();
    listener.onConnection?.(state);
  }

  function onMessage(message: StreamMessage): unknown {
    if (message.kind === 'reconnecting') return findStream();
    if (message.kind === 'state') {
      pace = message.pace;
      return setState(message.state);
    }
    const event = eventOf(message.name, message.data);
    return event && callListener(listener, event);
  }

  async function readTarget(): Promise<Target> {
    const settings = latestSettings();
    const headers = await withinTime(
      settings.timeoutMs,
      () => headersOf(settings),
      stopping.signal,
    );
    headers.set('accept', 'text/event-stream');
    return { url: routeUrl(settings.url, '/events', { userId }), headers, settings };
  }

  function leave(): void {
    clearTimeout(retryTimer);
    joined?.leave();
    joined = undefined;
  }

  async function findStream(): Promise<void> {
    const target = await readTarget().catch(() => undefined);
    if (stopping.signal.aborted || (target && joined && isSameTarget(target, joined.target)))
      return;
    leave();
    if (target) {
      setState('connecting');
      joined = { target, leave: joinStream(target, pace, onMessage) };
      // The listener may have stopped on hearing the first state.
      if (stopping.signal.aborted) leave();
    } else {
      pace = { ...pace, failures: pace.failures + 1 };
      retryTimer = setTimeout(findStream, delayOf(pace, false));
      setState('lost');
    }
  }

  listener.onConnection?.(state);
  void findStream();
  return {
    opening,
    stop() {
      stopping.abort();
      stopWaiting();
      leave();
    },
  };
}
