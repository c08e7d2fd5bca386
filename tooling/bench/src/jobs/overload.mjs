import { is, overload, when } from '@typefit/core';
import { match, P } from 'ts-pattern';
import typed from 'typed-function';
import { scatter, times } from '../inputs/inputs.mjs';

const CALLS = 1000;
const values = times(
  CALLS,
  (index) => [`text ${index}`, index, index % 3 === 0, [index]][scatter(index, 4)],
);

// Three functions of four cases each: for a string, a number, a boolean and an array.
const bodies = [
  [(text) => text.length, (count) => count + 1, (flag) => (flag ? 1 : 0), (list) => list.length],
  [(text) => text.charCodeAt(5), (count) => count * 2, (flag) => (flag ? 5 : 7), (list) => list[0]],
  [
    (text) => text.length * 3,
    (count) => count - 1,
    (flag) => (flag ? 2 : 3),
    (list) => list[0] + 1,
  ],
];

// Each contender has its own copy of the loop: a shared one would slow all but the first.
export const speed = [
  {
    name: '`overload` call, 4 cases',
    peer: 'typed-function',
    target: 1,
    operations: 3 * CALLS,
    contenders: {
      Typefit() {
        const guards = [is.string, is.number, is.boolean, is.array()];
        const [first, second, third] = bodies.map((each) =>
          overload(...each.map((body, index) => when([guards[index]], body))),
        );
        return () => {
          let sum = 0;
          for (const value of values) sum += first(value) + second(value) + third(value);
          return sum;
        };
      },
      'typed-function'() {
        const [first, second, third] = bodies.map(([string, number, boolean, list]) =>
          typed({ string, number, boolean, Array: list }),
        );
        return () => {
          let sum = 0;
          for (const value of values) sum += first(value) + second(value) + third(value);
          return sum;
        };
      },
      'ts-pattern'() {
        const [first, second, third] = bodies.map(
          ([string, number, boolean, list]) =>
            (value) =>
              match(value)
                .with(P.string, string)
                .with(P.number, number)
                .with(P.boolean, boolean)
                .with(P.array(), list)
                .exhaustive(),
        );
        return () => {
          let sum = 0;
          for (const value of values) sum += first(value) + second(value) + third(value);
          return sum;
        };
      },
      'hand-written'() {
        const [first, second, third] = bodies.map(([string, number, boolean, list]) => (value) => {
          if (typeof value === 'string') return string(value);
          if (typeof value === 'number') return number(value);
          return typeof value === 'boolean' ? boolean(value) : list(value);
        });
        return () => {
          let sum = 0;
          for (const value of values) sum += first(value) + second(value) + third(value);
          return sum;
        };
      },
    },
  },
];
