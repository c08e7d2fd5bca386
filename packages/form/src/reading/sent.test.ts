import { expect, test } from 'vitest';
import { z } from 'zod';
import { faults, formData } from '../form/outcomes.fixture.js';
import { defineForm, field, optional } from '../index.js';

const form = defineForm({
  lines: field.list(field.group({ sku: field.text() })),
  days: field.choices(['sat', 'sun']),
  home: optional(field.group({ city: field.text() })),
  news: field.checkbox(),
  tags: optional(field.schema(z.array(z.string()))),
  doc: optional(field.file()),
});
const send = (query) => form.validate(new URLSearchParams(query));

test.each([
  ['days[sat]=on&days[sun]=0', { days: ['sat'] }],
  ['days[sun]=sun', { days: ['sun'] }],
  ['days[]=sun&days[]=sat', { days: ['sun', 'sat'] }],
  ['news=0&news=1', { news: true }],
  ['news=1&news=0', { news: true }],
  ['tags[]=a', { tags: ['a'] }],
  ['tags[]=', { tags: undefined }],
  ['home=&home.city=Oslo', { home: { city: 'Oslo' } }],
])('%s is read', (query, expected) => {
  expect(send(query).value).toMatchObject(expected);
});

test.each([
  ['lines[][sku]=A1', 'lines: invalid'],
  ['lines[new_1][sku]=A1', 'lines: invalid'],
  ['lines[-1][sku]=A1', 'lines: invalid'],
  ['days[mon]=on', 'days: invalid'],
  ['days[sat]=perhaps', 'days: invalid'],
  ['home={"city":"Oslo"}', 'home: invalid'],
  ['home[0][city]=Oslo', 'home: invalid'],
  ['news[a]=1', 'news: invalid'],
  ['tags[][a]=1', 'tags: invalid'],
])('%s is refused, and not dropped', (query, fault) => {
  expect(faults(send(query))).toEqual([fault]);
});

test('a small body gives a small answer', () => {
  const nested = defineForm({ l: field.list(field.list(field.group({ a: field.text() }))) });
  const sparse = formData(...Array.from({ length: 9 }, (_, at) => [`l.${at}.999.a`, 'x']));
  expect(nested.validate(sparse).issues).toHaveLength(1);
  expect(send(`tags${'.a'.repeat(100)}=1`).issues).toMatchObject([
    { message: expect.stringContaining('100 parts') },
  ]);
});

test.each([
  ['notes.txt', true],
  ['', false],
  ['undefined', false],
  ['blob', false],
])('an empty file named %j counts as chosen: %s', (name, isChosen) => {
  const { value } = form.validate(formData(['doc', new File([], name)]));
  expect(value.doc !== undefined).toBe(isChosen);
});

class Model {
  get news() {
    return true;
  }
}

test.each([
  [Promise.resolve({}), 'Promise'],
  [new Request('http://localhost/'), 'Request'],
  [new Map([['news', true]]), 'Map'],
  [new Model(), 'Model'],
  ['news=on', 'string'],
])('%o is named, and is no blank form', (values, name) => {
  expect(form.validate(values).issues).toEqual([
    { path: [], code: 'invalid', message: expect.stringContaining(name) },
  ]);
});

test('an instance of a class may hold the values', () => {
  expect(form.validate(Object.assign(new (class {})(), { news: true })).value.news).toBe(true);
});

test('flat names in an object are read as FormData is', () => {
  const flat = { 'home.city': 'Oslo', 'days[]': ['sat', 'sun'], 'other.name': 'x', news: true };
  expect(form.validate(flat).value).toMatchObject({
    home: { city: 'Oslo' },
    days: ['sat', 'sun'],
    news: true,
  });
  expect(faults(form.validate({ 'lines[][sku]': 'A1' }))).toEqual(['lines: invalid']);
});

test('a field that comes both nested and flat is refused', () => {
  expect(faults(form.validate({ lines: [{ sku: 'A' }], 'lines.1.sku': 'B' }))).toEqual([
    'lines: invalid',
  ]);
});

test.each([
  ['days[2]=1&days[3]=1', [2, 3]],
  ['days[2]=0&days[3]=on', [3]],
  ['days[0]=3&days[1]=1', [3, 1]],
  ['days[2]=3', [3]],
])('of numeric options, %s is %j', (query, days) => {
  const numeric = defineForm({ days: field.choices([1, 2, 3]) });
  expect(numeric.validate(new URLSearchParams(query)).value).toEqual({ days });
});
