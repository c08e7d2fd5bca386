import { type PluginHost, refuse, TypefitError, withPlugins } from '@typefit/core';
import { useRef } from 'react';

/** `replacing` makes a new function on each call, so the plugin inside it is what stays the same. */
function identities(plugins: unknown[] = []): unknown[] {
  return plugins.map((entry) => Object(entry)['~replacing'] ?? entry);
}

/** A new function in an old place is no change: inline plugins and hot reload make those. */
function hasChanged(before: unknown[], now: unknown[]): boolean {
  return (
    before.length !== now.length ||
    now.some(
      (entry, index) =>
        !entry !== !before[index] || (entry && entry !== before[index] && before.includes(entry)),
    )
  );
}

/**
 * Lets a hook take `plugins`, which are hooks too. Its result gains exactly their properties.
 * The list must be the same on every render; to switch plugins, remount with a new `key`.
 *
 * @example
 * ```ts
 * import { createPluginHook } from '@typefit/react';
 * import { useState } from 'react';
 *
 * const useCounter = createPluginHook(() => {
 *   const [count, setCount] = useState(0);
 *   return { count, setCount };
 * });
 * const useDouble = (host: { count: number }) => ({ double: host.count * 2 });
 * const useDoubleCounter = useCounter.with(useDouble); // { count, setCount, double }
 * ```
 */
export function createPluginHook<Options, Host extends object>(
  useBase: (options: Options) => Host,
): PluginHost<Options & {}, Host>;
export function createPluginHook(useBase: (options: object) => object): unknown {
  if (typeof useBase !== 'function') refuse('The base', 'a function', useBase, 'invalid-plugin');

  return withPlugins(function useHost(options: { plugins?: unknown[] }): object {
    'use no memo';
    // Checked first and during the render, or React's own hook-order error would come instead.
    const plugins = identities(options.plugins);
    const lastPlugins = useRef(plugins);
    if (hasChanged(lastPlugins.current, plugins)) {
      throw new TypefitError(
        'plugins-changed',
        'The plugins changed between renders. To switch them, remount with a new key.',
      );
    }
    lastPlugins.current = plugins;
    return useBase(options);
  });
}
