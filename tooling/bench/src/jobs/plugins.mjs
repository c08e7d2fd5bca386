import { withPlugins } from '@typefit/core';
import { times } from '../inputs/inputs.mjs';

const CALLS = 100;
const inputs = times(CALLS, (index) => ({ start: index }));

const base = ({ start }) => ({
  a: start,
  b: 1,
  c: 'c',
  d: true,
  e: null,
  f: 2,
  g: 3,
  h: 'h',
  i: 4,
  j: 5,
});
const plugins = [
  (host) => ({ k: host.a + 1, l: 1, m: 'm' }),
  (host) => ({ n: host.k + 1, o: 2, p: 'p' }),
  (host, { start }) => ({ q: host.n + start, r: 3, s: 's' }),
  (host) => ({ t: host.q + 1, u: 4, v: 'v' }),
  (host) => ({ w: host.t + 1, x: 5, y: 'y' }),
];

export const speed = [
  {
    name: 'Composing a base of 10 properties and five plugins of 3',
    peer: 'spreading, with no checks',
    target: 1 / 3,
    operations: CALLS,
    contenders: {
      Typefit() {
        const create = withPlugins(base);
        const calls = inputs.map((input) => ({ ...input, plugins }));
        return () => calls.map((options) => create(options));
      },
      'spreading, with no checks'() {
        function create(options) {
          let host = base(options);
          for (const plugin of options.plugins) host = { ...host, ...plugin(host, options) };
          return host;
        }
        const calls = inputs.map((input) => ({ ...input, plugins }));
        return () => calls.map((options) => create(options));
      },
    },
  },
];
