import { act } from '@testing-library/react';
import { afterEach, beforeEach, expect, test, vi } from 'vitest';
import { page, renderFeed, silenceReact } from '../source.fixture.js';
import { useToasts } from './use-toasts.js';

beforeEach(() => vi.useFakeTimers());
afterEach(() => vi.useRealTimers());

const idsOf = ({ toasts }) => toasts.map(({ id }) => id).join('');
const wait = (ms) => act(() => vi.advanceTimersByTime(ms));

async function renderToasts(options) {
  const feed = await renderFeed(page('a', 1), { plugins: [useToasts], ...options });
  return { ...feed, toasts: () => idsOf(feed.result.current) };
}

test('only live arrivals become toasts, each for its own duration', async () => {
  const feed = await renderToasts({ toastDuration: 1000 });
  feed.arrive('x');
  wait(600);
  feed.arrive('y');
  expect(feed.toasts()).toBe('yx');
  wait(400);
  expect(feed.toasts()).toBe('y');
  wait(600);
  expect(feed.toasts()).toBe('');
});

test('the newest are kept, and a dropped one does not return', async () => {
  const feed = await renderToasts({ maxToasts: 2, toastDuration: Infinity });
  for (const id of 'xyz') feed.arrive(id);
  wait(60_000);
  expect(feed.toasts()).toBe('zy');
  feed.start((now) => now.dismissToast('z'));
  expect([feed.toasts(), feed.shown()]).toEqual(['y', 'zyxa 4']);
  feed.source.emit({ type: 'removed', id: 'y' });
  expect(feed.toasts()).toBe('');
});

test("no render shows another user's toast, and no timer is left", async () => {
  const feed = await renderToasts();
  feed.arrive('x');
  const before = feed.renders.length;
  feed.rerender({ userId: 'you' });
  await feed.source.lists[1].reply(page('x', 1));
  expect(feed.renders.slice(before).map(idsOf).join('')).toBe('');
  feed.arrive('y');
  feed.unmount();
  expect(vi.getTimerCount()).toBe(0);
});

test.each([{ toastDuration: '5s' }, { maxToasts: -1 }])('%o is refused', async (options) => {
  silenceReact();
  await expect(renderToasts(options)).rejects.toThrow(Object.keys(options)[0]);
});
