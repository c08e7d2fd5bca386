import { trim } from '@typefit/core';
import { describe, expect, test } from 'vitest';
import { messageOf, readerOf } from '../form/outcomes.fixture.js';
import { check, field, optional } from '../index.js';

const BLANKS = ['', ' \t\n\u00a0', '\u200b', null, undefined, Number.NaN];

describe.each([
  ['text', field.text()],
  ['password', field.password()],
  ['number', field.number()],
  ['date', field.date()],
  ['choice', field.choice([0, 1])],
  ['file', field.file()],
])('a blank %s', (_, one) => {
  test('is required', () => {
    expect(BLANKS.map((raw) => readerOf(one)(raw))).toEqual(BLANKS.map(() => '<required>'));
  });
  test('is undefined if optional', () => {
    expect(BLANKS.map((raw) => readerOf(optional(one))(raw))).toEqual(BLANKS.map(() => undefined));
  });
});

describe('text', () => {
  const read = readerOf(field.text());
  const scotland = '🏴\u{e0067}\u{e0062}\u{e0073}\u{e0063}\u{e0074}\u{e007f}';

  test.each([
    ['  a  b ', 'a  b'],
    ['\u200b \u202a\ufeff+41 79\u202c \u200e', '+41 79'],
    ['Zoe\u0308', 'Zoë'],
    ['<b>ﬁ²</b>', '<b>ﬁ²</b>'],
    [` ${scotland} `, scotland],
    ['👨‍👩‍👧', '👨‍👩‍👧'],
    [7, '<invalid>'],
    [['a'], '<invalid>'],
  ])('%j gives %j', (raw, expected) => {
    expect(read(raw)).toBe(expected);
  });

  test("loses all that core's trim takes", () => {
    const all = Array.from({ length: 0x10000 }, (_, code) => String.fromCharCode(code));
    const spaces = all.filter((character) => trim(character) === '');
    expect(new Set(spaces.map((space) => read(`${space}a${space}`)))).toEqual(new Set('a'));
  });

  test('has limits, which the message names', () => {
    expect(read('a'.repeat(1e6))).toHaveLength(1e6);
    expect(read(`語${' '.repeat(999_999)}`)).toBe('語');
    expect(messageOf(field.text(), 'a'.repeat(1e6 + 1))).toContain('1,000,000');
    expect(read(`x${'\u0301'.repeat(30)}`)).toHaveLength(31);
    expect(messageOf(field.text(), `x${'\u0301'.repeat(31)}`)).toContain('30 combining marks');
  });
});

test('a password is kept exactly as typed', () => {
  expect(readerOf(field.password())(' e\u0301\u200b ')).toBe(' e\u0301\u200b ');
});

test('a checkbox reads its words in any letter case', () => {
  const read = (raw) => readerOf(field.checkbox())(raw);
  expect(new Set([true, 'on', 'TRUE', '1', 'Yes'].map(read))).toEqual(new Set([true]));
  expect(new Set([false, 'False', '0', 'NO', 'off', ...BLANKS].map(read))).toEqual(
    new Set([false]),
  );
  expect(new Set(['maybe', 2, ['on']].map(read))).toEqual(new Set(['<invalid>']));
});

test.each([
  ['pro', 'pro'],
  [' pro ', 'pro'],
  ['0', 0],
  [10, 10],
  ['Pro', '<invalid>'],
  ['constructor', '<invalid>'],
  [['pro'], '<invalid>'],
])('the choice %j gives %j', (raw, expected) => {
  expect(readerOf(field.choice(['pro', 0, 10]))(raw)).toBe(expected);
});

test.each([
  [
    ['2', 'a', 2],
    [2, 'a'],
  ],
  ['a', ['a']],
  [false, []],
  ['', []],
  [['a', 'z'], '<invalid>'],
  [true, '<invalid>'],
  [Array(10_001).fill('a'), '<invalid>'],
])('choices, case %#', (raw, expected) => {
  expect(readerOf(field.choices(['a', 2]))(raw)).toEqual(expected);
});

test('a file is one file with something in it', () => {
  const read = readerOf(field.file());
  const file = new File(['x'], 'x.txt');
  const listOf = (...files) => ({
    ...files,
    length: files.length,
    [Symbol.toStringTag]: 'FileList',
  });
  expect(read(file)).toBe(file);
  expect(read(listOf(file))).toBe(file);
  expect([read(listOf()), read(new File([], ''))]).toEqual(['<required>', '<required>']);
  expect([read(listOf(file, file)), read('x.txt')]).toEqual(['<invalid>', '<invalid>']);
  expect(readerOf(optional(field.file()))(listOf())).toBeUndefined();
});

test('an optional field still refuses what it cannot read, and keeps 0 and false', () => {
  const number = readerOf(optional(field.number(check.max(5))));
  expect(['x', '6', '0'].map((raw) => number(raw))).toEqual(['<invalid>', '<max>', 0]);
  expect(readerOf(optional(field.checkbox()))(false)).toBe(false);
  expect(readerOf(optional(field.checkbox(check.isTrue)))(false)).toBeUndefined();
});
