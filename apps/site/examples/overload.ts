import { is, overload, when } from '@typefit/core';

const bump = overload(
  when([is.string], (text) => `${text}1`),
  when([is.number], (count) => count + 1),
);

// Hover over the three results. Then pass `true`.
const text = bump('v');
const count = bump(41);

// With TypeScript's own overloads, a union matches none of them.
const mixed = ['v', 1].map(bump);

console.log(text, count, mixed);
