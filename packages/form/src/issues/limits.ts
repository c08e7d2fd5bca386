import { problem } from './problem.js';

export const MAX_CHARACTERS = 1_000_000;
export const MAX_LIST_ROWS = 10_000;
export const MAX_FORM_ROWS = 100_000;
export const MAX_UNSENT_ROWS = 1000;
export const MAX_NAME_PARTS = 100;

export const TOO_LONG = /* @__PURE__ */ problem(
  'invalid.characters',
  'Use at most 1,000,000 characters.',
);
export const LIST_TOO_LONG = /* @__PURE__ */ problem(
  'invalid.listRows',
  'A list can hold at most 10,000 rows.',
);
export const FORM_TOO_LONG = /* @__PURE__ */ problem(
  'invalid.formRows',
  'A form can hold at most 100,000 rows.',
);
export const TOO_MANY_UNSENT_ROWS = /* @__PURE__ */ problem(
  'invalid.unsentRows',
  'Number the rows from 0. At most 1,000 can be left out.',
);
export const NAME_TOO_DEEP = /* @__PURE__ */ problem(
  'invalid.nameParts',
  "A field's name can have at most 100 parts.",
);
