// Users store what follows from these answers. A failure here is a broken promise: mend the code,
// and never the expected values.
import { expect, test } from 'vitest';
import { createWeightedTable } from '../index.js';
import { times } from './odds.fixture.js';

const letters = (options) =>
  createWeightedTable(
    [...'abcdefghijklmnopqrstuvwxyz'].map((item, index) => ({ item, weight: index % 7 })),
    options,
  );

test.each([
  [42, 'k udcykmsfcrbnefgdlmmt mkpcl dlfAxgdztAkAusAzjkuA'],
  ['Grüße 🎉', 'x clkdjmlrgdgnplnzlysm ugnkf AlAAAdsuAeAefAlkxAfs'],
])('seed %s draws as it always has', (seed, expected) => {
  const table = letters({ seed });
  const draws = [
    table.pick(),
    table.pick({ quantity: 20 }),
    table.pick({ quantity: 5, unique: true }),
  ];
  table.set('A', 20);
  table.delete('c');
  // Enough to pass from the sum tree back to the alias table.
  draws.push(table.pick({ quantity: 20 }));
  expect(draws.map((each) => [each].flat().join('')).join(' ')).toBe(expected);
});

test('pickFor answers as it always has', () => {
  const { pickFor } = letters();
  const mixed = createWeightedTable([1, '1', true, null, 2.5].map((item) => ({ item, weight: 1 })));
  const hosts = createWeightedTable(
    ['x', 'y', 'z'].map((host) => ({ item: { host }, weight: 1 })),
    { id: ({ host }) => host },
  );
  expect([
    times(30, pickFor).join(''),
    times(30, (user) => pickFor(`üser-${user}`, { salt: 'checkout' })).join(''),
    JSON.stringify(times(12, mixed.pickFor)),
    times(30, (key) => hosts.pickFor(key).host).join(''),
  ]).toEqual([
    'jgqgflydzmrdxtqubknjmtytkybtyg',
    'squrgfmrfqlggtnfyesbgzlsienzgn',
    '[2.5,1,2.5,null,1,null,"1",true,"1",2.5,2.5,true]',
    'xyzyzzyzxxzyyxyyyzzxyxzzxxxxxz',
  ]);
});
