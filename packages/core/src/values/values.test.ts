import { runInNewContext } from 'node:vm';
import { expect, onTestFinished, test, vi } from 'vitest';
import { isPlainObject, LONGEST_DELAY_MS } from '../index.js';

test('a plain object is a literal of any realm, or has no prototype', () => {
  const plain = [{}, Object.create(null), runInNewContext('({})')];
  const others = [[], new Date(), new Map(), new (class {})(), () => {}, null, undefined, 'a'];
  expect([...plain, ...others].filter(isPlainObject)).toEqual(plain);
});

test('Node takes the longest delay, and warns of one more', () => {
  const warn = vi.spyOn(process, 'emitWarning').mockImplementation(() => {});
  onTestFinished(() => warn.mockRestore());
  clearTimeout(setTimeout(() => {}, LONGEST_DELAY_MS));
  expect(warn).not.toHaveBeenCalled();
  clearTimeout(setTimeout(() => {}, LONGEST_DELAY_MS + 1));
  expect(warn).toHaveBeenCalledOnce();
});
