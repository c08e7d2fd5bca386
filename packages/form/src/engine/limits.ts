import { invalid } from './problem.js';

export const MAX_CHARACTERS = 1_000_000;
export const MAX_LIST_ROWS = 10_000;
export const MAX_FORM_ROWS = 100_000;

export const TOO_LONG = /* @__PURE__ */ invalid('Use at most 1,000,000 characters.');
export const LIST_TOO_LONG = /* @__PURE__ */ invalid('A list can hold at most 10,000 rows.');
export const FORM_TOO_LONG = /* @__PURE__ */ invalid('A form can hold at most 100,000 rows.');
