import { refuse } from '../errors/refuse.js';
import type { Plugin, Replacing } from './plugin.js';

/**
 * Allows a plugin to replace properties that came before it. Its `host` keeps the earlier values,
 * so it can wrap them.
 *
 * @example
 * ```ts
 * import { replacing, withPlugins } from '@typefit/core';
 *
 * const createList = withPlugins(() => ({ items: ['b', 'a'] }));
 * const sorted = (host: { items: string[] }) => ({ items: [...host.items].sort() });
 * const { items } = createList({ plugins: [replacing(sorted)] });
 * ```
 */
export function replacing<Inner extends Plugin>(plugin: Inner): Inner & Replacing;
export function replacing(plugin: Plugin & Partial<Replacing>): Plugin & Replacing {
  if (typeof plugin !== 'function') refuse('A plugin', 'a function', plugin, 'invalid-plugin');
  const wrapper: Plugin = (host, options) => plugin(host, options);
  return Object.assign(wrapper, { '~replacing': plugin['~replacing'] ?? plugin });
}
