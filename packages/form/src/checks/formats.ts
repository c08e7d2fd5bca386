import { problem } from '../issues/problem.js';
import { isWebAddress } from '../reading/read-url.js';
import { textCheck } from './text-check.js';
import type { BuiltInCheck } from './types.js';

const EMAIL =
  /^[\w.!#$%&'*+/=?^`{|}~-]+@[a-z\d](?:[a-z\d-]{0,61}[a-z\d])?(?:\.[a-z\d](?:[a-z\d-]{0,61}[a-z\d])?)+$/i;

const UUID = /^[\da-f]{8}-[\da-f]{4}-[1-8][\da-f]{3}-[89ab][\da-f]{3}-[\da-f]{12}$/i;
const NIL_OR_MAX_UUID = /^([0f])\1{7}(?:-\1{4}){3}-\1{12}$/i;

/**
 * An email address as the HTML standard has it, with a dot in its domain.
 *
 * @example
 * ```ts
 * import { check } from '@typefit/form';
 *
 * check.isEmail('name@example.com'); // true
 * ```
 */
export const isEmail: BuiltInCheck<string> = /* @__PURE__ */ textCheck(
  /* @__PURE__ */ problem('isEmail', 'Enter a valid email.'),
  (text) => EMAIL.test(text),
);

/**
 * An `http` or `https` address.
 *
 * @example
 * ```ts
 * import { check } from '@typefit/form';
 *
 * check.isUrl('example.com'); // false
 * ```
 */
export const isUrl: BuiltInCheck<string> = /* @__PURE__ */ textCheck(
  /* @__PURE__ */ problem('isUrl', 'Enter a web address, like https://example.com.'),
  isWebAddress,
);

/**
 * A UUID of RFC 9562: versions 1 to 8, the nil UUID or the max UUID.
 *
 * @example
 * ```ts
 * import { check } from '@typefit/form';
 *
 * check.isUUID('0190b5a2-7c3e-7d41-9a6f-2b8c4e1d5f70'); // true
 * ```
 */
export const isUUID: BuiltInCheck<string> = /* @__PURE__ */ textCheck(
  /* @__PURE__ */ problem('isUUID', 'Enter a UUID: 32 hex digits in groups of 8-4-4-4-12.'),
  (text) => UUID.test(text) || NIL_OR_MAX_UUID.test(text),
);

/**
 * `0x` and 40 hex digits. The checksum in the letter case is not verified.
 *
 * @example
 * ```ts
 * import { check } from '@typefit/form';
 *
 * check.isHexAddress('0x'.padEnd(42, 'a')); // true
 * ```
 */
export const isHexAddress: BuiltInCheck<string> = /* @__PURE__ */ textCheck(
  /* @__PURE__ */ problem('isHexAddress', 'Enter 0x and 40 hex digits.'),
  (text) => /^0x[\da-fA-F]{40}$/.test(text),
);
