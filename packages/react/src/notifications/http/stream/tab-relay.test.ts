// @vitest-environment node
import { expect, onTestFinished, test, vi } from 'vitest';
import { readOptions } from '../requests/options.js';
import { FIRST_PACE } from './messages.js';
import { openRelayedStream } from './tab-relay.js';

// Locks, takeovers and frozen tabs are tested in a real browser, with the inbox demo.

test('a burst reaches another tab in one turn, and so costs it one render', async () => {
  let isHeld = false;
  const request = (_name, _options, hold) => {
    if (isHeld) return new Promise(() => {});
    isHeld = true;
    return hold();
  };
  vi.stubGlobal('navigator', { locks: { request } });
  const wire = new TransformStream();
  const fetch = async () =>
    new Response(wire.readable, { headers: { 'content-type': 'text/event-stream' } });
  const target = {
    url: '/events',
    headers: new Headers(),
    settings: readOptions({ url: '/', fetch }),
  };

  async function openTab() {
    const turns = [];
    let turn: unknown[] = [];
    function tell({ state, data }) {
      if (turn.push(data ?? state) > 1) return;
      queueMicrotask(() => {
        turns.push(turn);
        turn = [];
      });
    }
    onTestFinished(
      openRelayedStream('inbox', target, { pace: () => FIRST_PACE, tell }, vi.fn()).close,
    );
    await vi.waitFor(() => expect(turns.flat()).toContain('live'));
    return turns;
  }

  await openTab();
  const follower = await openTab();
  void wire.writable.getWriter().write(Buffer.from('data: 1\n\ndata: 2\n\ndata: 3\n\n'));
  await vi.waitFor(() => expect(follower.at(-1)).toEqual(['1', '2', '3']));
});
