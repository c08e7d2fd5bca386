import { snippetCompiler } from '@typefit/testing/compiler';
import { expectRefusal } from '@typefit/testing/refusal';
import { expect, test } from 'vitest';
import { createRegistry } from '../index.js';

const tags = [{ action: 'read', to: 'text' }, { action: 'read', to: 0 }, { action: 'write' }];
const entries = tags.map((each) => ({ ...each, fn: () => {} }));
const { get } = createRegistry(entries);

test('any tags that single one out will do', () => {
  const found = [get({ action: 'read', to: 'text' }), get({ to: 0 }), get({ action: 'write' })];
  expect(found).toEqual(entries.map(({ fn }) => fn));
});

test.each([
  [
    { action: 'read' },
    'ambiguous-entry',
    '{ action: "read", to: "text" }, { action: "read", to: 0 }.',
  ],
  [{ to: '0' }, 'no-entry', 'No entry has { to: "0" }'],
  [{ action: 'write', colour: 'red' }, 'no-entry', 'colour: "red"'],
  [{ constructor: Object }, 'no-entry', 'constructor'],
  ['read', 'invalid-argument', 'an object'],
])('get(%o) is refused by name', (query, code, message) => {
  expectRefusal(() => get(query), code, message);
});

test('malformed entries are refused', () => {
  expectRefusal(() => createRegistry({}), 'invalid-argument', 'an array');
  expectRefusal(() => createRegistry([{ action: 'read' }]), 'invalid-argument', 'fn of entry 0');
  expectRefusal(() => createRegistry([{ on: true, fn() {} }]), 'invalid-argument', '"on"');
});

test('the compiler says why a lookup fails', () => {
  const { errorsIn } = snippetCompiler(
    import.meta.url,
    `import { createRegistry } from './registry.js';
     const { get } = createRegistry([{ a: 1, b: 1, fn() {} }, { a: 1, b: 2, fn() {} }, { a: 2, fn() {} }]);`,
  );
  expect(errorsIn('get({ a: 1 }); get({ a: 2, b: 1 }); get({ a: 2, c: 1 });')).toEqual(
    ['Several entries', 'No entry has these tags', "No entry has the tag 'c'"].map((text) =>
      expect.stringContaining(text),
    ),
  );
});
