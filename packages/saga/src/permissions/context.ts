import { type Permissions, TypefitError } from '@typefit/core';
import { cps } from '../calls/calls.js';
import { hasMethod } from '../effect/checks.js';
import type { SagaGenerator } from '../effect/types.js';
import { getContext } from '../state/context.js';

export function* permissionsInContext(): SagaGenerator<Permissions> {
  const permissions = yield* getContext<Permissions>('permissions');
  if (hasMethod(permissions, 'getPermissions')) return permissions;
  throw new TypefitError(
    'missing-permissions',
    'The saga context has no permissions. Pass the result of createPermissions() or ' +
      'createAccess() as createSagaMiddleware({ context: { permissions } }).',
  );
}

/** Resumes as soon as the answer for `key` is `wanted`, within the update that made it so. */
export function* waitForAnswer(key: string, wanted: boolean): SagaGenerator<void> {
  const permissions = yield* permissionsInContext();
  if (permissions.getPermissions(key) === wanted) return;
  yield* cps((resume) => {
    const unsubscribe = permissions.subscribe(() => {
      if (permissions.getPermissions(key) !== wanted) return;
      unsubscribe();
      resume(null);
    });
    resume.cancel = unsubscribe;
  });
}
