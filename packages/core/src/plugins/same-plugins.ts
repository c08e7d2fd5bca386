import { TypefitError } from '../errors/typefit-error.js';

/** `replacing` makes a new function on each call, so the plugin inside it is what stays the same. */
const identities = (plugins: readonly unknown[]): unknown[] =>
  plugins.map((entry) => Object(entry)['~replacing'] ?? entry);

/**
 * For a host whose plugins are hooks: throws code `'plugins-changed'` if the length, the order or
 * a flag differs between two renders. A new function in an old place is no change, since inline
 * plugins and hot reload make those. Keep a copy of the list, which a caller may change in place.
 *
 * @example
 * ```ts
 * import { assertSamePlugins } from '@typefit/core';
 *
 * const useA = () => ({ a: 1 });
 * assertSamePlugins([useA, false], [useA, null]); // passes
 * ```
 */
export function assertSamePlugins(before: readonly unknown[], now: readonly unknown[]): void {
  const old = identities(before);
  const differs = (entry: unknown, index: number): unknown =>
    !entry !== !old[index] || (entry && entry !== old[index] && old.includes(entry));

  if (old.length !== now.length || identities(now).some(differs)) {
    throw new TypefitError(
      'plugins-changed',
      'The plugins changed between renders. To switch them, remount with a new key.',
    );
  }
}
