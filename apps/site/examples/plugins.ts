import { withPlugins } from '@typefit/core';

const createList = withPlugins((options: { items: string[] }) => ({
  items: options.items,
}));

// A plugin takes what there is so far, and returns what it adds.
const counted = (host: { items: string[] }) => ({
  count: host.items.length,
});
const sorted = (host: { items: string[] }) => ({
  inOrder: host.items.toSorted(),
});

// Hover over `list`. Then take `counted` out of the plugins.
const list = createList({
  items: ['pear', 'apple'],
  plugins: [counted, sorted],
});

console.log(list.count);
console.log(list.inOrder);
