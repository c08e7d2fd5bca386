import { createParser } from 'eventsource-parser';

const FIRST_DELAY = 500;
const LONGEST_DELAY = 15_000;
const MAX_EVENT_LENGTH = 1_000_000;

export interface StreamHandlers {
  connect(signal: AbortSignal): Promise<Response>;
  onOpen(): void;
  onData(data: string): void;
  onClose(): void;
}

async function readStream(handlers: StreamHandlers, signal: AbortSignal): Promise<void> {
  const { body, headers } = await handlers.connect(signal);
  // A host that answers every path with the app's page has not opened a stream.
  if (!body || headers.get('content-type')?.includes('html') || signal.aborted) return;
  handlers.onOpen();

  const reader = body.getReader();
  const decoder = new TextDecoder();
  const parser = createParser({
    maxBufferSize: MAX_EVENT_LENGTH,
    onEvent: ({ data }) => signal.aborted || handlers.onData(data),
    onError(error) {
      if (error.type === 'max-buffer-size-exceeded') throw error;
    },
  });
  for (let chunk = await reader.read(); !chunk.done; chunk = await reader.read()) {
    parser.feed(decoder.decode(chunk.value, { stream: true }));
  }
}

/** Reads server-sent events, reconnecting with back-off, until the returned function is called. */
export function keepStreamOpen(handlers: StreamHandlers): () => void {
  let connection: AbortController;
  let timer: ReturnType<typeof setTimeout> | undefined;

  async function open(delay: number): Promise<void> {
    connection = new AbortController();
    const startedAt = Date.now();
    // Every failure has the same remedy, and a lasting one also shows in the list's requests.
    await readStream(handlers, connection.signal).catch(() => undefined);
    handlers.onClose();
    if (connection.signal.aborted) return;
    connection.abort();

    // Only a connection that lasted resets the delay, or a server that hangs up would be flooded.
    const wait = Date.now() - startedAt > LONGEST_DELAY ? FIRST_DELAY : delay;
    const jitter = 0.5 + Math.random() / 2;
    timer = setTimeout(open, wait * jitter, Math.min(2 * wait, LONGEST_DELAY));
  }

  void open(FIRST_DELAY);
  return () => {
    connection.abort();
    clearTimeout(timer);
  };
}
