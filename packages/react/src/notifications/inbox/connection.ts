import type { FeedSource, SourceListener } from '../contract/feed-source.js';
import type { ConnectionState } from '../contract/source.js';

export interface ConnectionHandlers {
  onEvent(event: unknown): void;
  onState(): void;
}

/** One subscription to a source, for as long as anyone holds it. */
export interface Connection {
  /** `undefined` while nobody holds it. */
  state(): ConnectionState | undefined;
  hold(latestSource: () => FeedSource): () => void;
}

export function createConnection(userId: string, handlers: ConnectionHandlers): Connection {
  const holders = new Set<{ latestSource: () => FeedSource }>();
  let state: ConnectionState | undefined;
  let close: (() => void) | undefined;

  function open(first: FeedSource): () => void {
    let isOpen = true;
    const listener: SourceListener = (event) => {
      if (isOpen) handlers.onEvent(event);
    };
    listener.latestSource = () => [...holders].at(-1)?.latestSource() ?? first;
    listener.onConnection = (next) => {
      if (!isOpen || next === state) return;
      state = next;
      handlers.onState();
    };
    const unsubscribe = first.subscribe?.({ userId }, listener);
    state ??= 'live';
    return () => {
      isOpen = false;
      state = undefined;
      unsubscribe?.();
    };
  }

  return {
    state: () => state,
    hold(latestSource) {
      close ??= open(latestSource());
      const holder = { latestSource };
      holders.add(holder);
      return () => {
        holders.delete(holder);
        if (holders.size > 0) return;
        close?.();
        close = undefined;
      };
    },
  };
}
