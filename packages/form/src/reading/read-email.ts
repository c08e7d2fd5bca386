import { type Problem, problem } from '../issues/problem.js';
import { trimPasted } from './blank.js';

const MAX_TEXT_LENGTH = 1000;
// RFC 5321's limit on a path, less its angle brackets.
const MAX_ADDRESS_LENGTH = 254;

const NAMED = /^("[^"]*"|[^<>]*?)\s*<([^<>]*)>$/;
const LOCAL_PART = /^[\w.!#$%&'*+/=?^`{|}~-]+$/;
const LABEL = /^[\p{L}\p{N}]([\p{L}\p{N}\p{M}-]{0,61}[\p{L}\p{N}\p{M}])?$/u;
const STRAY_DOT = /^\.|\.\.|\.@|@\.|\.$/;

const NOT_AN_EMAIL = /* @__PURE__ */ problem(
  'invalid.email',
  'Enter one email address, like name@example.com.',
);
const HAS_STRAY_DOT = /* @__PURE__ */ problem(
  'invalid.emailDots',
  'Remove the stray dot from this email address.',
);

/** The address in `Name <address>` or in a `mailto:` link. */
function addressIn(pasted: string): string {
  // Outlook ends a copied address with a semicolon, and repeats a linked one.
  const text = pasted.replace(/;$/, '').replace(/^(\S+)<mailto:\1>$/, '$1');
  const [, name = '', inside = text] = NAMED.exec(text) ?? [];
  const address = trimPasted(inside);
  // An unquoted `@` in the name is another address, which must not be dropped.
  if (/^[^"].*@/s.test(name) && name !== address) return '';
  if (!/^mailto:/i.test(address)) return address;
  try {
    return decodeURIComponent(address.slice('mailto:'.length));
  } catch {
    return '';
  }
}

export function readEmail(raw: unknown): string | Problem {
  const text = typeof raw === 'string' ? trimPasted(raw) : '';
  if (text.length > MAX_TEXT_LENGTH) return NOT_AN_EMAIL;
  // An input method for Chinese or Japanese writes full-width letters, signs and stops.
  const address = addressIn(text)
    .replace(/[\uff01-\uff5e]/g, (wide) => wide.normalize('NFKC'))
    .replaceAll('\u3002', '.');
  const [local = '', typedDomain = '', ...more] = address.split('@');
  if (!LOCAL_PART.test(local) || !typedDomain || more.length > 0) return NOT_AN_EMAIL;
  if (STRAY_DOT.test(address)) return HAS_STRAY_DOT;

  const domain = typedDomain.toLowerCase().normalize();
  const labels = domain.split('.');
  const isDomain = labels.length > 1 && labels.every((label) => LABEL.test(label));
  const email = `${local}@${domain}`;
  return isDomain && !/\.\d+$/.test(domain) && email.length <= MAX_ADDRESS_LENGTH
    ? email
    : NOT_AN_EMAIL;
}
