import { deflateSync } from 'node:zlib';
import { expect, test } from 'vitest';
import { fromFragment, LONGEST_CODE, toFragment } from './code-link.js';

const CODE = "const café = '😀 <b>&amp;</b> 100%';\n".repeat(3);

test.each(['', CODE, 'x'.repeat(LONGEST_CODE)])('code %# comes back as it went', async (code) => {
  const fragment = await toFragment(code);
  expect(fragment).toMatch(/^#code=[\w-]+$/);
  expect(await fromFragment(fragment)).toBe(code);
});

test('a link that has been shared keeps opening', async () => {
  expect(await fromFragment('#code=eJxLzs8rzs9J1cvJT9dQP7xSXdMaAEMWBqo')).toBe("console.log('é');");
});

test('a link that is cut at any point is refused', async () => {
  const fragment = await toFragment(CODE);
  for (let length = '#code='.length; length < fragment.length; length++) {
    await expect(fromFragment(fragment.slice(0, length))).rejects.toThrow('cut short');
  }
});

test.each(['#code=%E0%A4%A', '#code=<script>', '#code=AAAA'])('%s is refused', async (fragment) => {
  await expect(fromFragment(fragment)).rejects.toThrow('damaged');
});

test("a sentence's punctuation after the link is left out", async () => {
  expect(await fromFragment(`${await toFragment(CODE)}).`)).toBe(CODE);
});

test.each(['', '#', '#running-code'])('"%s" carries no code', async (fragment) => {
  expect(await fromFragment(fragment)).toBeUndefined();
});

test('code past the limit is refused in both directions', async () => {
  await expect(toFragment('x'.repeat(LONGEST_CODE + 1))).rejects.toThrow('at most 100,000');
  const inflatesFar = deflateSync('x'.repeat(5_000_000)).toString('base64url');
  await expect(fromFragment(`#code=${inflatesFar}`)).rejects.toThrow('at most 100,000');
});
