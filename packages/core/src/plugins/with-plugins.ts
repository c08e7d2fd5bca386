import { refuse } from '../errors/refuse.js';
import { TypefitError } from '../errors/typefit-error.js';
import { isPlainObject } from '../values/plain-object.js';
import type { PlainResult, PluginHost } from './host.js';

type Contributor = (host: object, options: object) => unknown;

const CODE = 'invalid-plugin';

function activePlugins(plugins: unknown = []): Contributor[] {
  if (!Array.isArray(plugins)) refuse('plugins', 'an array', plugins, CODE);
  return plugins.filter(
    (entry, index) =>
      entry &&
      (typeof entry === 'function' || refuse(`Plugin ${index}`, 'a function', entry, CODE)),
  );
}

function assemble(contributors: readonly Contributor[], options: object): object {
  // Descriptors keep getters live, and with no prototype `__proto__` is an ordinary key.
  const properties: PropertyDescriptorMap = Object.create(null);
  // Each plugin gets its own copy, which later replacements cannot reach.
  const snapshot = (): object => Object.defineProperties({}, properties);

  contributors.forEach((contributor, index) => {
    const added = contributor(snapshot(), options);
    if (added === undefined && index > 0) return;
    const name = index > 0 ? `Plugin ${contributor.name || index - 1}` : 'The base';
    if (!isPlainObject(added)) refuse(`${name}'s result`, 'a plain object', added, CODE);

    const descriptors = Object.getOwnPropertyDescriptors(added);
    for (const key of Reflect.ownKeys(descriptors)) {
      if (key in properties && !('~replacing' in contributor)) {
        const message = `${name} adds "${String(key)}" again. Rename it, or use replacing().`;
        throw new TypefitError('plugin-conflict', message);
      }
    }
    Object.assign(properties, descriptors);
  });
  return snapshot();
}

function createHost(preset: readonly Contributor[]): unknown {
  function host(options: { plugins?: unknown } = {}): object {
    if (typeof options !== 'object' || !options) refuse('options', 'an object', options);
    return assemble([...preset, ...activePlugins(options.plugins)], options);
  }
  host.with = (...plugins: unknown[]): unknown =>
    createHost([...preset, ...activePlugins(plugins)]);
  return host;
}

/**
 * Lets a function take `plugins`. Its result gains exactly their properties, and its options
 * theirs.
 *
 * @example
 * ```ts
 * import { withPlugins } from '@typefit/core';
 *
 * const createList = withPlugins((options: { items: string[] }) => ({ items: options.items }));
 * const paged = (host: { items: string[] }, options: { pageSize: number }) => ({
 *   pageCount: Math.ceil(host.items.length / options.pageSize),
 * });
 * const { items, pageCount } = createList({ items: ['a'], pageSize: 10, plugins: [paged] });
 * ```
 */
export function withPlugins<Options, Host extends PlainResult>(
  base: (options: Options) => Host,
): PluginHost<Options & {}, Host>;
export function withPlugins(base: (options: object) => object): unknown {
  if (typeof base !== 'function') refuse('The base', 'a function', base, CODE);
  return createHost([(_, options) => base(options)]);
}
