import { createWeightedTable } from '@typefit/core';

const loot = createWeightedTable([
  { item: 'common', weight: 70 },
  { item: 'rare', weight: 25 },
  { item: 'epic', weight: 5 },
]);

// Hover over `one` and `three`. Then change the quantity.
const one = loot.pick();
const three = loot.pick({ quantity: 3 });

// The same key always gets the same item.
const forUser = loot.pickFor('user-17');

console.log('One draw:', one);
console.log('Three draws:', three);
console.log('For user-17:', forUser);
