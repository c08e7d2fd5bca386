import type { OnRecord, PermissionAnswer, SparsePermissionQuestion } from '@typefit/core';
import type { ReactElement, ReactNode } from 'react';
import { Can, type CanProps } from './can.js';
import { PermissionsProvider, type PermissionsProviderProps } from './provider.js';
import { usePermissions } from './use-permissions.js';

export interface TypedPermissions<Key extends string, Subject extends object = object> {
  PermissionsProvider: (props: PermissionsProviderProps<Key>) => ReactElement;
  usePermissions: <const Question extends SparsePermissionQuestion<Key, Question>>(
    question: Question,
    options?: OnRecord<Subject> | number,
  ) => PermissionAnswer<Question>;
  Can: (props: CanProps<Key, Subject>) => ReactNode;
}

/**
 * `PermissionsProvider`, `usePermissions` and `Can`, typed for the app's own keys and records.
 *
 * @example
 * ```ts
 * import { permissionsFor } from '@typefit/react';
 *
 * export const { PermissionsProvider, usePermissions, Can } = permissionsFor<
 *   'post:read' | 'post:edit'
 * >();
 * ```
 */
export function permissionsFor<
  Key extends string,
  Subject extends object = object,
>(): TypedPermissions<Key, Subject> {
  return { PermissionsProvider, usePermissions, Can };
}
