import { createParser } from 'eventsource-parser';
import type { Settings } from '../requests/options.js';
import { hasType, retryAfterOf } from '../requests/replies.js';
import { send, untilAborted } from '../requests/request.js';

const MAX_EVENT_LENGTH = 1_000_000;

/** Everything that one connection is made with. */
export interface Target {
  url: string;
  headers: Headers;
  settings: Settings;
}

export interface ReadHandlers {
  onOpen(): void;
  onEvent(name: string | undefined, data: string): void;
  onRetry(ms: number): void;
}

export interface Ending {
  wasOpen: boolean;
  /** The server has answered 204, which asks for no further attempt. */
  isFinal?: boolean;
  retryAfterMs?: number | undefined;
}

/** Makes one connection, and reads server-sent events until it ends in any way. It never rejects. */
export async function readStream(
  { url, headers, settings }: Target,
  handlers: ReadHandlers,
  connection: AbortController,
): Promise<Ending> {
  const { signal } = connection;
  let ending: Ending = { wasOpen: false };
  let reader: ReadableStreamDefaultReader<Uint8Array> | undefined;
  // A connection that has died without a word looks just like a quiet one.
  let silence = setTimeout(() => connection.abort(), settings.timeoutMs);

  try {
    const response = await untilAborted(signal, send(settings, url, { headers, signal }));
    reader = response.body?.getReader();
    if (!reader || response.status !== 200 || !hasType(response, 'text/event-stream')) {
      return { ...ending, isFinal: response.status === 204, retryAfterMs: retryAfterOf(response) };
    }
    ending = { wasOpen: true };
    handlers.onOpen();

    const decoder = new TextDecoder();
    const parser = createParser({
      maxBufferSize: MAX_EVENT_LENGTH,
      onEvent: ({ event, data }) => signal.aborted || handlers.onEvent(event, data),
      onRetry: handlers.onRetry,
      onError(error) {
        if (error.type === 'max-buffer-size-exceeded') throw error;
      },
    });
    while (true) {
      clearTimeout(silence);
      silence = setTimeout(() => connection.abort(), settings.idleMs);
      const { done, value } = await untilAborted(signal, reader.read());
      if (done) return ending;
      parser.feed(decoder.decode(value, { stream: true }));
    }
  } catch {
    // Every failure has the same remedy, and a lasting one also shows in the list's requests.
    return ending;
  } finally {
    clearTimeout(silence);
    reader?.cancel().catch(() => undefined);
    connection.abort();
  }
}
