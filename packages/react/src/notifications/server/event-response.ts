import type { SourceListener } from '../contract/feed-source.js';

// Proxies close a stream that stays silent, and `httpSource` gives up on one after 75 s.
const HEARTBEAT_MS = 15_000;
const MAX_UNREAD_BYTES = 1_000_000;
/** Five minutes in which the reader has never caught up. */
const MAX_UNREAD_HEARTBEATS = 20;

const HEARTBEAT = ': alive\n\n';
const RESYNC = 'data: {"type":"resync"}\n\n';

const HEADERS = {
  'content-type': 'text/event-stream',
  // Neither compression nor nginx may hold events back.
  'cache-control': 'no-store, no-transform',
  'x-accel-buffering': 'no',
};

const encoder = /* @__PURE__ */ new TextEncoder();

/** An event that cannot be sent is still news, so the client is told to reload. */
function frameOf(event: unknown, onError: (error: unknown) => void): string {
  try {
    const frame = `data: ${JSON.stringify(event)}\n\n`;
    return frame.length < MAX_UNREAD_BYTES / 4 ? frame : RESYNC;
  } catch (error) {
    onError(error);
    return RESYNC;
  }
}

/** Server-sent events from a subscription, which is freed however the stream ends. */
export function eventResponse(
  request: Request,
  subscribe: (listener: SourceListener) => (() => void) | undefined,
  onError: (error: unknown) => void,
): Response {
  let queue: ReadableStreamDefaultController<Uint8Array>;
  let isOpen = true;
  let unsubscribe: (() => void) | undefined;
  let heartbeat: ReturnType<typeof setInterval> | undefined;
  let unreadHeartbeats = 0;

  function release(): void {
    isOpen = false;
    clearInterval(heartbeat);
    request.signal.removeEventListener('abort', close);
    const stop = unsubscribe;
    unsubscribe = undefined;
    try {
      stop?.();
    } catch (error) {
      onError(error);
    }
  }

  function close(): void {
    if (isOpen) queue.close();
    release();
  }

  const unreadBytes = (): number => -(queue.desiredSize ?? 0);

  /** A reader that has fallen behind reconnects and reloads, which costs less than its backlog. */
  function write(text: string): void {
    if (!isOpen) return;
    if (unreadBytes() > MAX_UNREAD_BYTES || unreadHeartbeats > MAX_UNREAD_HEARTBEATS) close();
    else queue.enqueue(encoder.encode(text));
  }

  const body = new ReadableStream<Uint8Array>(
    {
      start(controller) {
        queue = controller;
      },
      cancel: release,
    },
    { highWaterMark: 0, size: (chunk) => chunk.byteLength },
  );

  // Some servers send the headers only with the first bytes.
  write(HEARTBEAT);
  unsubscribe = subscribe((event) => write(frameOf(event, onError)));
  heartbeat = setInterval(() => {
    unreadHeartbeats = unreadBytes() > 0 ? unreadHeartbeats + 1 : 0;
    write(HEARTBEAT);
  }, HEARTBEAT_MS);
  request.signal.addEventListener('abort', close);
  if (request.signal.aborted || !isOpen) close();
  return new Response(body, { headers: HEADERS });
}
