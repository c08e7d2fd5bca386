/** How many tables, policies or functions a job keeps alive and uses in turn. */
export const ALIVE = 4;

export const times = (length, make) => Array.from({ length }, (_, index) => make(index));

/** A repeatable number below `limit` that follows no pattern which a processor could learn. */
export function scatter(index, limit) {
  return Math.floor(Math.abs(Math.sin(index + 1)) * 1e9) % limit;
}
