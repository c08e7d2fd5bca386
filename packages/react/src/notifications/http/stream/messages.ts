import type { ConnectionState } from '../../contract/source.js';

/** How long to wait before a reconnect. It goes along when another tab or another token takes over. */
export interface Pace {
  /** Attempts since the last connection that lasted. */
  failures: number;
  /** The server's `retry:` field. */
  retryMs: number | undefined;
  /** The time before which `Retry-After` forbids an attempt; `Infinity` after a 204. */
  notBefore: number;
}

export const FIRST_PACE: Pace = { failures: 0, retryMs: undefined, notBefore: 0 };

/** What a stream tells its readers, in this tab and in others. */
export type StreamMessage =
  | { kind: 'state'; state: ConnectionState; pace: Pace }
  | { kind: 'event'; name: string | undefined; data: string }
  /** It is about to reconnect, so each reader checks that its headers are still the stream's. */
  | { kind: 'reconnecting' };

/** What a reader asks of a stream. */
export type StreamRequest =
  /** A reader wants to hear the state, and so that the stream is still looked after. */
  | 'ping'
  /** A new reader may have just signed in, so a lost stream is tried at once, even after a 204. */
  | 'greet'
  /** The page is back, so a lost stream need not wait any longer. */
  | 'wake';

export interface Stream {
  ask(request: StreamRequest): void;
  close(): void;
}

/** The readers of a stream, as the stream sees them. */
export interface Audience {
  /** After `'reconnecting'`, it resolves once those whose headers have changed have left. */
  tell(message: StreamMessage): unknown;
  pace(): Pace;
}
