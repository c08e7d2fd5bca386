import { act, render } from '@testing-library/react';
import { beforeEach, expect, test, vi } from 'vitest';
import { useInfiniteScroll, useNotifications } from '../../index.js';
import { manualSource, page } from '../source.fixture.js';

// jsdom has no layout. Like a browser's, this observer reports at first and on each change.
const observers = new Set();
let isInView = true;

beforeEach(() => {
  isInView = true;
  vi.stubGlobal(
    'IntersectionObserver',
    class {
      constructor(callback, options) {
        this.options = options;
        this.report = () => observers.has(this) && callback([{ isIntersecting: isInView }]);
      }
      observe() {
        observers.add(this);
        queueMicrotask(this.report);
      }
      disconnect() {
        observers.delete(this);
      }
    },
  );
});

const scroll = (intoView) =>
  act(async () => {
    isInView = intoView;
    for (const observer of [...observers]) observer.report();
  });

function renderList() {
  const source = manualSource();
  function List() {
    const options = { userId: 'me', source, rootMargin: '50px', plugins: [useInfiniteScroll] };
    const { hasMore, isLoadingMore, setLoaderRef } = useNotifications(options);
    return <p ref={setLoaderRef}>{isLoadingMore ? 'loading' : hasMore ? 'more' : 'end'}</p>;
  }
  return { ...render(<List />), lists: source.lists };
}

test('short pages keep loading until the loader leaves the view or the feed ends', async () => {
  const { lists, container } = renderList();
  await lists[0].reply(page('a', 0, '1'));
  await lists[1].reply(page('', 0, '2'));
  expect(container.textContent).toBe('loading');
  await scroll(false);
  await lists[2].reply(page('b', 0, '3'));
  expect([container.textContent, lists.length]).toEqual(['more', 3]);
  await scroll(true);
  await lists[3].reply(page('c', 0));
  expect(lists.map(({ cursor }) => cursor)).toEqual([undefined, '1', '2', '3']);
  expect([container.textContent, observers.size]).toEqual(['end', 0]);
});

test('a failure stops the loading, and scrolling back retries', async () => {
  const { lists } = renderList();
  await lists[0].reply(page('a', 0, '1'));
  await lists[1].fail(new Error('offline'));
  expect(lists).toHaveLength(2);
  await scroll(false);
  await scroll(true);
  expect(lists.map(({ cursor }) => cursor)).toEqual([undefined, '1', '1']);
});

test('the observer gets the margin, and ends with the component', async () => {
  isInView = false;
  const { lists, unmount } = renderList();
  await lists[0].reply(page('a', 0, '1'));
  expect([...observers][0].options.rootMargin).toBe('50px');
  unmount();
  expect(observers.size).toBe(0);
});
