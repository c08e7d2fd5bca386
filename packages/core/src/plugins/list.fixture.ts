import { withPlugins } from '../index.js';

export const items = ['b', 'a', 'c'];

export const createList = withPlugins((options: { items: string[] }) => ({ items: options.items }));

export const paged = (host: { items: string[] }, options: { pageSize: number }) => ({
  pageCount: Math.ceil(host.items.length / options.pageSize),
});

export const label = (host: { pageCount: number }) => ({ label: `${host.pageCount} pages` });

export const counted = (host: { items: string[] }) => ({ count: host.items.length });

export const joined = (host: { items: string[] }) => ({ items: host.items.join() });
