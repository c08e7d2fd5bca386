import { expectRefusal } from '@typefit/testing/refusal';
import { type } from 'arktype';
import * as v from 'valibot';
import { describe, expect, test, vi } from 'vitest';
import { z } from 'zod';
import { faults, messageOf, readerOf } from '../form/outcomes.fixture.js';
import { check, createPermissions, defineForm, field, optional, toInput } from '../index.js';

describe('a group', () => {
  const stay = field.group({ from: field.date(), to: field.date() }, (one) => one.from <= one.to);
  const { validate } = defineForm({ stay });

  test.each([
    [undefined, ['stay.from: required', 'stay.to: required']],
    ['text', ['stay: invalid']],
    [[], ['stay: invalid']],
    [{ from: '2024-02-02' }, ['stay.to: required']],
    [{ from: '2024-02-02', to: '1.1.2024' }, ['stay: invalid']],
    [{ from: '2024-02-02', to: '3.2.2024' }, []],
  ])('given %j has the issues %j', (raw, expected) => {
    expect(faults(validate({ stay: raw }))).toEqual(expected);
  });

  test('if optional is undefined while all its fields are blank', () => {
    const address = field.group({
      city: field.text(),
      isHome: field.checkbox(),
      tags: field.choices(['a']),
      lines: field.list(field.text()),
      more: field.group({ floor: optional(field.number()) }),
      secret: field.guarded('secret', field.text()),
    });
    const read = readerOf(optional(address));
    const blank = defineForm({ address }).defaultValues.address;
    expect([read(blank), read({}), read({ city: ' ', secret: 'x' })]).toEqual(
      Array(3).fill(undefined),
    );
    for (const some of [
      { isHome: true },
      { tags: 'a' },
      { lines: ['a'] },
      { more: { floor: 0 } },
    ]) {
      expect(read({ ...blank, ...some })).toBe('<required>');
    }
    expect(read('text')).toBe('<invalid>');
  });
});

describe('a list', () => {
  test('is [] when absent, reads one value as one row, and refuses an object', () => {
    const read = readerOf(field.list(field.number()));
    expect([read(undefined), read(['1']), read('1'), read({ 0: 1 })]).toEqual([
      [],
      [1],
      [1],
      '<invalid>',
    ]);
  });

  test('always runs its length checks, and the others only on valid rows', () => {
    const other = vi.fn(() => false);
    const { validate } = defineForm({ all: field.list(field.number(), other, check.minLength(2)) });
    expect(faults(validate({ all: ['x'] }))).toEqual(['all.0: invalid', 'all: minLength']);
    expect(other).not.toHaveBeenCalled();
    expect(faults(validate({ all: ['1'] }))).toEqual(['all: invalid', 'all: minLength']);
    expect(other).toHaveBeenCalledWith([1]);
  });

  test('if optional may be left empty', () => {
    const read = readerOf(optional(field.list(field.text(), check.minLength(2))));
    expect([read([]), read(['a'])]).toEqual([undefined, '<minLength>']);
  });

  test('holds 10,000 rows, and a form 100,000', () => {
    const list = field.list(field.checkbox());
    expect(readerOf(list)(Array(10_000))).toHaveLength(10_000);
    expect(messageOf(list, Array(2 ** 32 - 1))).toContain('10,000 rows');
    const { validate } = defineForm({ all: field.list(list) });
    expect(validate({ all: Array(10).fill(Array(9999)) }).ok).toBe(true);
    expect(validate({ all: Array(10_000).fill(Array(10_000)) }).issues).toEqual([
      { path: ['all', 9], code: 'invalid', message: 'A form can hold at most 100,000 rows.' },
    ]);
  });
});

describe('a schema', () => {
  test.each([
    ['zod', z.object({ tags: z.array(z.string().trim()) })],
    ['valibot', v.object({ tags: v.array(v.pipe(v.string(), v.trim())) })],
    ['arktype', type({ tags: 'string.trim[]' })],
  ])('of %s gives its output, or its issues under the field', (_, schema) => {
    const { validate } = defineForm({ post: field.schema(schema) });
    expect(validate({ post: { tags: [' a '] } })).toEqual({
      ok: true,
      value: { post: { tags: ['a'] } },
    });
    expect(validate({ post: { tags: ['a', 1] } }).issues).toStrictEqual([
      { path: ['post', 'tags', 1], code: 'invalid', message: expect.stringContaining('string') },
    ]);
  });

  test('never sees a blank', () => {
    const coerced = field.schema(z.coerce.number());
    expect([readerOf(coerced)(' '), readerOf(optional(coerced))('')]).toEqual([
      '<required>',
      undefined,
    ]);
  });

  test('that is async makes validate a promise, and one that throws gives an issue', async () => {
    const slow = defineForm({ one: field.schema(z.string().refine(async () => false)) });
    await expect(slow.validate({ one: 'a' }).then(faults)).resolves.toEqual(['one: invalid']);
    const throwing = v.pipe(v.string(), v.transform(JSON.parse));
    expect(readerOf(field.schema(throwing))('{')).toBe('<check-failed>');
  });

  test('is given cyclic and deep values whole', () => {
    const cyclic = { name: 'a' };
    cyclic.self = cyclic;
    const read = readerOf(field.schema(z.unknown()));
    expect(read(cyclic)).toEqual(cyclic);
    expect(read(JSON.parse('['.repeat(20_000) + ']'.repeat(20_000)))).toHaveLength(1);
  });

  test('that is a form gets the context', () => {
    const inner = field.schema(defineForm({ price: field.number() }));
    expect(readerOf(inner)({ price: '1.234' }, 'de')).toEqual({ price: 1234 });
    const input = toInput(defineForm({ inner }), { inner: { price: 1.5 } }, { locale: 'de' });
    expect(input).toEqual({ inner: { price: '1,5' } });
  });
});

describe('onlyIf', () => {
  const { validate } = defineForm({
    phone: field.onlyIf('guardian', () => true, optional(field.text())),
    guardian: field.onlyIf('age', (age) => age < 18, field.text()),
    age: field.number(check.min(1)),
  });

  test('drops the field unless the parsed sibling passes', () => {
    expect(validate({ age: '20', guardian: 7, phone: 7 }).value).toStrictEqual({ age: 20 });
  });

  test('is skipped while the sibling is invalid, and required once it passes', () => {
    expect(faults(validate({ age: '0' }))).toEqual(['age: min']);
    expect(faults(validate({ age: '9,5' }))).toEqual(['guardian: required']);
    const child = { age: 9, guardian: 'Ada', phone: '1' };
    expect(validate(child).value).toStrictEqual(child);
  });

  test("in a list reads its own row's sibling", () => {
    const note = optional(field.onlyIf('isGift', check.isTrue, field.text()));
    const read = readerOf(field.list(field.group({ isGift: field.checkbox(), note })));
    expect(read([{ note: 'a' }, { isGift: true, note: 'b' }, {}])).toStrictEqual([
      { isGift: false },
      { isGift: true, note: 'b' },
      { isGift: false },
    ]);
  });
});

test('a guarded field is dropped unless the permissions allow it, and then required', () => {
  const { validate } = defineForm({ discount: field.guarded('order:discount', field.number()) });
  const permissions = createPermissions({ grants: ['order:read'] });
  expect(validate({ discount: 5 }).value).toStrictEqual({});
  expect(validate({ discount: 5 }, { permissions }).value).toStrictEqual({});
  permissions.update({ grants: ['order:*'] });
  expect(validate({ discount: 5 }, { permissions }).value).toEqual({ discount: 5 });
  expect(faults(validate({}, { permissions }))).toEqual(['discount: required']);
  expectRefusal(
    () => validate({}, { permissions: ['a'] }),
    'invalid-argument',
    'createPermissions',
  );
});

const after = (name) => field.onlyIf(name, () => true, field.text());

test.each([
  [() => defineForm({ email: field.text }), '"email" must be a field'],
  [() => field.group([field.text()]), 'fields must be an object'],
  [() => field.list({ name: field.text() }), "A list's row must be a field"],
  [() => optional('text'), "optional's argument must be a field"],
  [() => field.choice('ab'), 'The options must be an array'],
  [() => field.choices([{ id: 1 }]), 'a finite number or a boolean'],
  [() => field.schema({}), 'a Standard Schema'],
  [() => field.guarded(field.text()), "guarded's key must be a string"],
  [() => defineForm({ a: optional(after('toString')) }), 'same group, but got "toString"'],
  [() => field.list(after('a')), 'a field of the same group'],
  [() => defineForm({ a: after('b'), b: after('a') }), 'in a circle: a, b, a'],
])('%s is refused', (misuse, cause) => {
  expectRefusal(misuse, 'invalid-argument', cause);
});
