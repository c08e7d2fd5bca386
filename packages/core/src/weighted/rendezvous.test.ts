import { expectRefusal } from '@typefit/testing/refusal';
import { expect, test } from 'vitest';
import { entriesOf, expectOdds, times } from './odds.fixture.js';
import { createWeightedTable } from './weighted-table.js';

const weights = { a: 1, b: 2, c: 5, d: 0 };
const answers = (table, options) => times(20_000, (user) => table.pickFor(`user-${user}`, options));
const variants = () => createWeightedTable(entriesOf(weights));

test('keys spread by weight', () => {
  expectOdds(answers(variants()), Object.entries(weights));
});

test('entry order and seed make no difference', () => {
  const reversed = createWeightedTable(entriesOf(weights).reverse(), { seed: 7 });
  expect(answers(reversed)).toEqual(answers(variants()));
});

test('a number is the same key as its text', () => {
  const { pickFor } = variants();
  expect(times(100, pickFor)).toEqual(times(100, (key) => pickFor(String(key))));
});

test('two salts are independent', () => {
  const table = createWeightedTable(entriesOf({ a: 1, b: 3 }));
  const second = answers(table, { salt: 'test 2' });
  const pairs = answers(table, { salt: 'test 1' }).map((first, user) => first + second[user]);
  expectOdds(pairs, Object.entries({ aa: 1, ab: 3, ba: 3, bb: 9 }));
});

test('the border between salt and key matters', () => {
  const { pickFor } = variants();
  expect(times(50, (key) => pickFor(`b${key}`, { salt: 'a' }))).not.toEqual(
    times(50, (key) => pickFor(key, { salt: 'ab' })),
  );
});

test.each(['a', 'new'])('when %s gains weight, keys move only to it', (item) => {
  const table = variants();
  const before = answers(table);
  table.set(item, 4);
  const moved = answers(table).filter((answer, user) => answer !== before[user]);
  expect(new Set(moved)).toEqual(new Set([item]));
});

test('deleting an item moves only its own keys', () => {
  const table = variants();
  const before = answers(table);
  table.delete('a');
  const after = answers(table);
  expect(new Set(before.filter((answer, user) => answer !== after[user]))).toEqual(new Set('a'));
});

test("1 and '1' are different items", () => {
  const items = [1, '1', 1n, null, 'null'];
  expectOdds(
    times(200_000, createWeightedTable(items.map((item) => ({ item, weight: 1 }))).pickFor),
    items.map((item) => [item, 1]),
  );
});

test('objects are told apart by the id option', () => {
  const entries = ['a', 'b'].map((host) => ({ item: { host }, weight: 1 }));
  const pickWith = (id) => createWeightedTable(entries, { id }).pickFor('key');
  expect(entries.map(({ item }) => item)).toContain(pickWith(({ host }) => host));
  expectRefusal(() => pickWith(undefined), 'invalid-argument', 'id option');
  expectRefusal(() => pickWith(() => 'same'), 'invalid-argument', /unique.*"same"/);
  expectRefusal(() => pickWith(() => undefined), 'invalid-argument', 'string');
});

test.each([
  [undefined, {}, 'key must be a string or a number'],
  [{ id: 1 }, {}, 'key must be a string or a number'],
  ['key', 'checkout', '{ salt }'],
  ['key', { salt: {} }, 'salt must be a string'],
])('pickFor(%o, %o) is refused', (key, options, message) => {
  expectRefusal(() => variants().pickFor(key, options), 'invalid-argument', message);
});
