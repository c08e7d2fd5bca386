import type { ConnectionState } from '../contract/source.js';
import { feedToolsOf } from '../feed/feed-tools.js';
import type { HasNotifications } from './types.js';

export interface Connection {
  connection: ConnectionState;
}

/**
 * A plugin that tells whether live events are coming through.
 *
 * @example
 * ```tsx
 * import { memorySource, useConnection, useNotifications } from '@typefit/react';
 *
 * const source = memorySource();
 *
 * function Notice() {
 *   const { connection } = useNotifications({ userId: 'me', source, plugins: [useConnection] });
 *   return connection === 'lost' && <p role="status">Reconnecting…</p>;
 * }
 * ```
 */
export function useConnection(host: HasNotifications): Connection {
  return { connection: feedToolsOf(host).connection };
}
