import { type Problem, problem } from '../issues/problem.js';
import { trimPasted } from './blank.js';

// Only the origin can make `new URL` throw, and its time there is quadratic: hence the cap.
const ORIGIN = /^https?:\/\/[^/\\?#]{1,1000}(?=[/?#]|$)/i;
const ANOTHER_SCHEME = /^https?:\/\/([^/?#]*:|https?)\/\/|^https?:\/\/https?:?\//i;
// The URL standard lets these through, but no such host can exist.
const IMPOSSIBLE_HOST = /^\.|\.\.|[!"$&'()*+,;=`{}]/;
const DOTTED_HOST = /^([^/?#:]+\.\p{L}[^/?#:.]+|\d+(\.\d+){3})(:\d+)?([/?#]|$)/u;

const NOT_A_URL = /* @__PURE__ */ problem(
  'invalid.url',
  'Enter a web address, like https://example.com.',
);

export function isWebAddress(text: string): boolean {
  const origin = ORIGIN.exec(text)?.[0];
  if (!origin || /[\s\p{Cc}]/u.test(text) || ANOTHER_SCHEME.test(text)) return false;
  try {
    const { hostname } = new URL(origin);
    return hostname !== '' && !IMPOSSIBLE_HOST.test(hostname);
  } catch {
    return false;
  }
}

export function readUrl(raw: unknown): string | Problem {
  const text = typeof raw === 'string' ? trimPasted(raw) : '';
  if (isWebAddress(text)) return text;
  const url = `https://${text}`;
  // With an `@`, it is more likely an email address.
  return isWebAddress(url) && DOTTED_HOST.test(text) && !text.includes('@') ? url : NOT_A_URL;
}
