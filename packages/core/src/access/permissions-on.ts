import { assertKnownProperties } from '../errors/refuse.js';
import type { Permissions } from '../permissions/types.js';
import type { Access, OnRecord, RecordPermissions } from './types.js';

/**
 * For adapters: the answers for `options.on`, from either kind of permissions. Those with no
 * conditions answer the same for every record. A number is the index that `map` passes, and ignored.
 *
 * @example
 * ```ts
 * import { type OnRecord, type Permissions, permissionsOn } from '@typefit/core';
 *
 * const guardWith = (permissions: Permissions) => (key: string, options?: OnRecord | number) =>
 *   permissionsOn(permissions, options).assert(key);
 * ```
 */
export function permissionsOn<Key extends string>(
  permissions: Permissions<Key> | Access<Key>,
  options?: OnRecord | number,
): RecordPermissions<Key> {
  if (options === undefined || typeof options === 'number') return permissions;
  assertKnownProperties('options', options, ['on']);
  return 'on' in permissions ? permissions.on(options.on) : permissions;
}
