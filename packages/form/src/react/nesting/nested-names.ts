import type { Path } from '../../issues/problem.js';

export const isWithin = (name: string, outer: string): boolean =>
  `${name}.`.startsWith(`${outer}.`);

/** Whether they are the same field, or one holds the other. */
export const overlaps = (one: string, other: string): boolean =>
  isWithin(one, other) || isWithin(other, one);

/** For `['lines', 0, 'sku']`: `lines`, `lines.0` and `lines.0.sku`. */
export const namesAlong = (path: Path): string[] =>
  path.map((_, at) => path.slice(0, at + 1).join('.'));
