import fc from 'fast-check';
import { expect, test } from 'vitest';
import { note, notes, shown } from '../source.fixture.js';
import { memorySource } from '../sources/memory-source.js';
import { createFeed } from './feed.js';

const settle = () => new Promise((resolve) => setImmediate(resolve));

/** A network on which requests and replies wait, in any order. Events keep theirs, and may lag. */
function slowNetwork(server) {
  const inTransit = [];
  const travel = () => new Promise((arrive) => inTransit.push(arrive));
  const delayed = (method) => async (request) => {
    if (!(await travel()) && method !== 'list') throw new Error('lost');
    const reply = await server[method](request);
    await travel();
    return reply;
  };
  const methods = ['list', 'markAsRead', 'markAllAsRead', 'remove'];
  const events = [];
  const subscribe = (request, listener) =>
    server.subscribe(request, (event) => events.push(() => listener(event)));
  return {
    source: { subscribe, ...Object.fromEntries(methods.map((name) => [name, delayed(name)])) },
    inTransit,
    deliverEvents(lag) {
      while (events.length > lag) events.shift()();
    },
    deliver: (which, succeeds) => inTransit.splice(which % inTransit.length, 1)[0]?.(succeeds),
  };
}

const id = fc.constantFrom(...'abcdefgh');
const step = fc.oneof(
  { weight: 5, arbitrary: fc.tuple(fc.constant('deliver'), fc.nat(5), fc.boolean()) },
  { weight: 2, arbitrary: fc.tuple(fc.constantFrom('push', 'more', 'refresh')) },
  {
    weight: 3,
    arbitrary: fc.tuple(
      fc.constantFrom('here', 'elsewhere'),
      fc.constantFrom('markAsRead', 'markAsRead', 'remove', 'remove', 'markAllAsRead'),
      id,
    ),
  },
);

test('whatever the order of requests, replies and events, the feed ends as the server is', async () => {
  await fc.assert(
    fc.asyncProperty(
      fc.array(step, { maxLength: 40, size: 'max' }),
      fc.nat(2),
      async (steps, lag) => {
        const server = memorySource(notes('abCdefGh'));
        const network = slowNetwork(server);
        const store = createFeed({ userId: 'me', source: network.source, pageSize: 3 });
        const stop = store.start();
        let pushed = 0;
        const moves = {
          deliver: network.deliver,
          push: () => server.push('me', note(`(n${pushed++})`)),
          more: () => store.get().paging.loadMore(),
          refresh: () => store.get().refresh(),
          here: (method, target) => store.get()[method](target),
          elsewhere: (method, target) => server[method]({ userId: 'me', id: target }),
        };
        for (const [move, ...details] of steps) {
          moves[move](...details);
          await settle();
          network.deliverEvents(lag);
        }
        network.deliverEvents(0);
        while (network.inTransit.length > 0 || store.get().paging.hasMore) {
          if (network.inTransit.length > 0) network.deliver(0, true);
          else void moves.more();
          await settle();
          network.deliverEvents(0);
        }
        stop();

        const { items, unreadCount } = await server.list({ userId: 'me', limit: 100 });
        expect(shown(store.get())).toBe(shown({ notifications: items, unreadCount }));
      },
    ),
    { seed: 1, numRuns: 2000 },
  );
});
