import { trim, trimDeep } from '@typefit/core';

// Text gives text, and a promise gives a promise. Hover over each name.
const now = trim('  hello  ');
const later = trim(Promise.resolve('  world  '));

const post = trimDeep({ title: ' News ', tags: [' a ', 'b '], views: 3 });

console.log([now, await later]);
console.log(post);
