import { memorySource, useDayGroups, useNotifications } from '@typefit/react';
import { JSDOM } from 'jsdom';
import { createElement } from 'react';
import { flushSync } from 'react-dom';
import { createRoot } from 'react-dom/client';
import { times } from '../inputs/inputs.mjs';

const { window } = new JSDOM();
globalThis.window = window;

const userId = 'me';
const note = (index) => ({
  id: `${index}`,
  title: `Note ${index}`,
  createdAt: new Date(Date.UTC(2026, 0, 1) - index * 3_600_000).toISOString(),
  read: false,
  data: null,
});

export const growth = [
  {
    name: 'An arrival and a removal, by loaded notifications',
    size: 200,
    needs: 'linear',
    async prepare(pageSize) {
      const source = memorySource(times(pageSize, note));
      const feeds = new Map();
      await new Promise((loaded) => {
        function Inbox() {
          const feed = useNotifications({ userId, source, pageSize, plugins: [useDayGroups] });
          feeds.set(userId, feed);
          if (feed.status === 'ready') loaded();
          return null;
        }
        createRoot(window.document.createElement('div')).render(createElement(Inbox));
      });

      let arrivals = 0;
      return () => {
        // A new id each time: one that was removed is no arrival.
        const item = { ...note(-1), id: `new ${arrivals++}` };
        flushSync(() => source.push(userId, item));
        flushSync(() => source.remove({ userId, id: item.id }));
        return feeds.get(userId).groups;
      };
    },
  },
];
