import { refuse } from '../errors/refuse.js';

// Seeded draws and `pickFor` answers are promised to stay the same, so nothing here may change.

/** 64 bits, as two 32-bit halves. */
type Hash = readonly [number, number];

/** MurmurHash3's finaliser: each input bit flips each output bit about half the time. */
export function mix(bits: number): number {
  const once = Math.imul(bits ^ (bits >>> 16), 0x85ebca6b);
  const twice = Math.imul(once ^ (once >>> 13), 0xc2b2ae35);
  return twice ^ (twice >>> 16);
}

export function hashText(text: string): Hash {
  let high = 1;
  let low = 2;
  for (let index = 0; index < text.length; index++) {
    high = mix(high + text.charCodeAt(index));
    low = mix(low ^ high) ^ 1;
  }
  return [mix(high ^ low), low];
}

/** A seed or a key as the text to hash, so that `17` and `'17'` are the same. */
export function keyText(subject: string, key: unknown): string {
  return typeof key === 'string' || typeof key === 'number'
    ? `${key}`
    : refuse(subject, 'a string or a number', key);
}
