import { isThenable } from '../values/thenable.js';
import { labelled } from './guard.js';

// A method's parameters are compared loosely, so every function fits this one.
type Method = { method(...args: unknown[]): unknown }['method'];

/** Any function. It can be called with anything, so mind what it really takes. */
export interface UnknownFunction extends Method {}

/**
 * Passes strings.
 *
 * @example
 * ```ts
 * import { is } from '@typefit/core';
 *
 * is.string('a'); // true
 * ```
 */
export const string = /* @__PURE__ */ labelled<string>(
  'string',
  (value) => typeof value === 'string',
);

/**
 * Passes numbers, `NaN` included.
 *
 * @example
 * ```ts
 * import { is } from '@typefit/core';
 *
 * is.number(1); // true
 * ```
 */
export const number = /* @__PURE__ */ labelled<number>(
  'number',
  (value) => typeof value === 'number',
);

/**
 * Passes `true` and `false`.
 *
 * @example
 * ```ts
 * import { is } from '@typefit/core';
 *
 * is.boolean(false); // true
 * ```
 */
export const boolean = /* @__PURE__ */ labelled<boolean>(
  'boolean',
  (value) => typeof value === 'boolean',
);

/**
 * Passes bigints.
 *
 * @example
 * ```ts
 * import { is } from '@typefit/core';
 *
 * is.bigint(1n); // true
 * ```
 */
export const bigint = /* @__PURE__ */ labelled<bigint>(
  'bigint',
  (value) => typeof value === 'bigint',
);

/**
 * Passes functions, whose parameters it cannot check.
 *
 * @example
 * ```ts
 * import { is } from '@typefit/core';
 *
 * is.function(Math.abs); // true
 * ```
 */
export const callable = /* @__PURE__ */ labelled<UnknownFunction>(
  'function',
  (value) => typeof value === 'function',
);

/**
 * Passes any thenable.
 *
 * @example
 * ```ts
 * import { is } from '@typefit/core';
 *
 * is.promise(Promise.resolve()); // true
 * ```
 */
export const promise = /* @__PURE__ */ labelled<PromiseLike<unknown>>('promise', (value) =>
  isThenable(value),
);

/**
 * Passes `null` and `undefined`.
 *
 * @example
 * ```ts
 * import { is } from '@typefit/core';
 *
 * is.nullish(null); // true
 * ```
 */
export const nullish = /* @__PURE__ */ labelled<null | undefined>(
  'null | undefined',
  (value) => value === null || value === undefined,
);

/**
 * Passes everything.
 *
 * @example
 * ```ts
 * import { is, when } from '@typefit/core';
 *
 * when([is.unknown], String);
 * ```
 */
export const unknown = /* @__PURE__ */ labelled<unknown>('unknown', () => true);
