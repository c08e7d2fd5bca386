import { onPageEvents, onPageReturn } from '../../browser/page-events.js';
import type { Audience, Pace, Stream, StreamMessage } from './messages.js';
import { openOwnStream } from './own-stream.js';
import type { Target } from './read-stream.js';
import { canRelay, openRelayedStream } from './tab-relay.js';

export type Reader = (message: StreamMessage) => unknown;

interface SharedStream {
  target: Target;
  join(reader: Reader): () => void;
}

const openStreams = new Set<SharedStream>();

/** All that decides what a stream will carry, except for a source's own `fetch`. */
function identityOf({ url, headers, settings }: Target): string {
  const base = typeof document === 'undefined' ? undefined : document.baseURI;
  const address = base?.startsWith('http') ? new URL(url, base).href : url;
  return JSON.stringify([
    address,
    settings.key,
    [...headers],
    settings.credentials ?? 'same-origin',
  ]);
}

export const isSameTarget = (one: Target, other: Target): boolean =>
  one.settings.fetch === other.settings.fetch && identityOf(one) === identityOf(other);

function createSharedStream(target: Target, firstPace: Pace): SharedStream {
  const readers = new Set<Reader>();
  let pace = firstPace;
  let stream: Stream | undefined;
  let stopListening: (() => void)[] = [];

  const audience: Audience = {
    pace: () => pace,
    tell(message) {
      if (message.kind === 'state') pace = message.pace;
      return Promise.all([...readers].map((reader) => readers.has(reader) && reader(message)));
    },
  };

  function open(): void {
    const isRelayed = !target.settings.fetch && canRelay();
    stream ??= isRelayed
      ? openRelayedStream(identityOf(target), target, audience, restart)
      : openOwnStream(target, audience, false);
    // A reader may have left on hearing the first state.
    if (readers.size === 0) close();
  }

  function close(): void {
    stream?.close();
    stream = undefined;
  }

  function suspend(): void {
    close();
    audience.tell({ kind: 'state', state: 'connecting', pace });
  }

  function restart(): void {
    if (!stream) return;
    suspend();
    open();
  }

  function listenToPage(): (() => void)[] {
    return [
      onPageReturn(() => stream?.ask('wake')),
      // A frozen page keeps its socket and its lock, but passes nothing on.
      onPageEvents(['freeze', 'pagehide'], suspend),
      onPageEvents(['resume', 'pageshow'], open),
      // The connection may look open for a long time yet. A new one shows whether there is a way.
      onPageEvents(['offline'], restart),
    ];
  }

  const shared: SharedStream = {
    target,
    join(reader) {
      readers.add(reader);
      if (readers.size > 1) {
        stream?.ask('greet');
      } else {
        openStreams.add(shared);
        stopListening = listenToPage();
        open();
      }
      return () => {
        if (!readers.delete(reader) || readers.size > 0) return;
        openStreams.delete(shared);
        for (const stop of stopListening) stop();
        close();
      };
    },
  };
  return shared;
}

/** Adds a reader to this tab's one stream for the target, until the returned function is called. */
export function joinStream(target: Target, pace: Pace, reader: Reader): () => void {
  const open = [...openStreams].find((each) => isSameTarget(each.target, target));
  return (open ?? createSharedStream(target, pace)).join(reader);
}
