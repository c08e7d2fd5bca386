import {
  createPermissions,
  type DependentPlugin,
  type PluginTypes,
  refuse,
  TypefitError,
} from '@typefit/core';
import { waitForAnswer } from '../../permissions/context.js';
import { getPermissions } from '../../permissions/permissions.js';
import type { BareReporter } from '../model/action-creators.js';
import type { AnyRoutine, MetaOf, NameOf } from '../model/types.js';
import { runUnless } from '../running/run-unless.js';
import { routineToolsOf } from './routine-tools.js';

export interface PermissionOptions<Key extends string = string> {
  /** The key that must be allowed for as long as a run lasts. */
  permission: Key;
}

export interface Denied<Name extends string, Meta = undefined> {
  /** A trigger was refused, or a run lost its permission. */
  readonly denied: BareReporter<`${Name}/denied`, Meta>;
}

export interface PermissionTypes<Key extends string = string> extends PluginTypes {
  needs: AnyRoutine;
  options: PermissionOptions<Key>;
  adds: Denied<NameOf<this['host']>, MetaOf<this['host']>>;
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

  const { bareCreator, cancelRun, gate, report } = routineToolsOf(host);
  const denied = bareCreator('denied');
  const denial = (): TypefitError =>
    new TypefitError('permission-denied', `${host.name} needs the permission "${permission}".`);

  gate(function* isAllowed() {
    return (yield* getPermissions(permission)) ? undefined : { action: denied(), error: denial() };
  });
  host.wrap(
    (next) =>
      function* permitted(payload) {
        const finished = yield* runUnless(waitForAnswer(permission, false), next(payload));
        if (finished) return finished.result;
        yield* report(denied());
        return yield* cancelRun('revoked', denial());
      },
  );
  return { denied };
};
