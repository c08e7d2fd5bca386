import { refuse } from '../errors/refuse.js';

const LONE_SURROGATE = /\p{Surrogate}/u;

/**
 * An id as exactly one segment of a permission key, whatever it holds. It is `encodeURIComponent`
 * with `*` as `%2A`, in every release.
 *
 * @example
 * ```ts
 * import { keySegment } from '@typefit/core';
 *
 * const grantFor = (id: string) => `doc:${keySegment(id)}:edit`;
 * grantFor('*'); // 'doc:%2A:edit', which is no wildcard
 * ```
 */
export function keySegment(id: string | number | bigint): string {
  const isId = typeof id === 'string' ? id !== '' : typeof id === 'bigint' || Number.isFinite(id);
  if (!isId) refuse('An id', 'text that is not empty, a finite number or a bigint', id);
  if (LONE_SURROGATE.test(`${id}`)) refuse('An id', 'text with no lone surrogate', id);
  return encodeURIComponent(`${id}`).replaceAll('*', '%2A');
}
