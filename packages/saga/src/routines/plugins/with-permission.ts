import { createPermissions, type DependentPlugin, type PluginTypes, refuse } from '@typefit/core';
import * as plain from 'redux-saga/effects';
import { put } from '../../actions/put.js';
import { typed } from '../../effect/effect.js';
import { waitForAnswer } from '../../permissions/context.js';
import { getPermissions } from '../../permissions/permissions.js';
import { type BareCreator, bareCreator } from '../action-creators.js';
import { lifecycleOf } from '../lifecycle.js';
import type { AnyRoutine, NameOf } from '../types.js';
import { runUnless } from './run-unless.js';

export interface PermissionOptions<Key extends string = string> {
  /** The key that must be allowed for as long as a run lasts. */
  permission: Key;
}

export interface Denied<Name extends string> {
  /** A trigger was refused, or a run lost its permission. */
  readonly denied: BareCreator<`${Name}/denied`>;
}

export interface PermissionTypes<Key extends string = string> extends PluginTypes {
  needs: AnyRoutine;
  options: PermissionOptions<Key>;
  adds: Denied<NameOf<this['host']>>;
}

/** A key that is false even when all is granted is malformed, and would deny every run. */
function canBeAllowed(key: unknown): boolean {
  return typeof key === 'string' && createPermissions({ grants: ['*'] }).getPermissions(key);
}

/**
 * A plugin that starts no run without a permission, and cancels a run that loses it.
 *
 * @example
 * ```ts
 * import { createRoutine, withPermission } from '@typefit/saga';
 *
 * const purge = createRoutine({
 *   name: 'cache/purge',
 *   run: async (url: string, { signal }) => (await fetch(url, { method: 'DELETE', signal })).ok,
 *   plugins: [withPermission],
 *   permission: 'cache:purge',
 * });
 * ```
 */
export const withPermission: DependentPlugin<PermissionTypes> = (host, { permission }) => {
  if (!canBeAllowed(permission)) {
    refuse('permission', 'a key such as "doc:write", with no wildcard', permission);
  }

  const denied = bareCreator(`${host.name}/denied` as const);
  lifecycleOf(host).gates.push(function* gate() {
    return (yield* getPermissions(permission)) ? undefined : denied();
  });
  host.wrap(
    (next) =>
      function* permitted(payload) {
        const finished = yield* runUnless(waitForAnswer(permission, false), next(payload));
        if (finished) return finished.result;
        yield* put(denied());
        // Not an error, which an outer plugin could catch and retry.
        return yield* typed<never>(plain.cancel());
      },
  );
  return { denied };
};
