import { isThenable } from '../values/thenable.js';
import { labelled } from './guard.js';

// A method's parameters are compared loosely, so every function fits this one.
type Method = { method(...args: unknown[]): unknown }['method'];

/** Any function. It can be called with anything, so mind what it really takes. */
export interface UnknownFunction extends Method {}

/** Passes strings. Example: `is.string('a')`. */
export const string = /* @__PURE__ */ labelled<string>(
  'string',
  (value) => typeof value === 'string',
);

/** Passes numbers, `NaN` included. Example: `is.number(1)`. */
export const number = /* @__PURE__ */ labelled<number>(
  'number',
  (value) => typeof value === 'number',
);

/** Passes `true` and `false`. Example: `is.boolean(false)`. */
export const boolean = /* @__PURE__ */ labelled<boolean>(
  'boolean',
  (value) => typeof value === 'boolean',
);

/** Passes bigints. Example: `is.bigint(1n)`. */
export const bigint = /* @__PURE__ */ labelled<bigint>(
  'bigint',
  (value) => typeof value === 'bigint',
);

/** Passes functions, whose parameters it cannot check. Example: `is.function(Math.abs)`. */
export const callable = /* @__PURE__ */ labelled<UnknownFunction>(
  'function',
  (value) => typeof value === 'function',
);

/** Passes any thenable. Example: `is.promise(Promise.resolve())`. */
export const promise = /* @__PURE__ */ labelled<PromiseLike<unknown>>('promise', (value) =>
  isThenable(value),
);

/** Passes `null` and `undefined`. Example: `is.nullish(null)`. */
export const nullish = /* @__PURE__ */ labelled<null | undefined>(
  'null | undefined',
  (value) => value === null || value === undefined,
);

/** Passes everything. Example: `when([is.unknown], String)`. */
export const unknown = /* @__PURE__ */ labelled<unknown>('unknown', () => true);
