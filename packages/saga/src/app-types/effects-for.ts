import type { DependentPlugin, OnRecord } from '@typefit/core';
import type { Action } from '../actions/action.js';
import type { End } from '../actions/pattern.js';
import type { Put } from '../actions/put.js';
import type { ActionChannel, Take } from '../actions/take.js';
import type { GetPermissions } from '../permissions/permissions.js';
import { type PermissionTypes, withPermission } from '../routines/plugins/with-permission.js';
import type { Select } from '../state/select.js';
import type { KeyedWatcher, Watcher } from '../watchers/types.js';
import * as effects from './effects.js';

interface BoundEffects<State, App extends Action, Key extends string, Subject extends object> {
  readonly select: Select<State>;
  readonly take: Take<App>;
  readonly takeMaybe: Take<App, End>;
  readonly actionChannel: ActionChannel<App>;
  readonly put: Put<App>;
  readonly putResolve: Put<App, true>;
  readonly takeEvery: Watcher<App>;
  readonly takeLatest: Watcher<App>;
  readonly takeLeading: Watcher<App>;
  readonly throttle: Watcher<App, [ms: number]>;
  readonly debounce: Watcher<App, [ms: number]>;
  readonly takeLatestBy: KeyedWatcher<App>;
  readonly takeLeadingBy: KeyedWatcher<App>;
  readonly getPermissions: GetPermissions<Key, Subject>;
  readonly requirePermission: (
    key: Key,
    options?: OnRecord<Subject> | number,
  ) => ReturnType<typeof effects.requirePermission>;
  readonly waitForPermission: (key: Key) => ReturnType<typeof effects.waitForPermission>;
  readonly withPermission: DependentPlugin<PermissionTypes<Key>>;
}

/** Every effect, and `withPermission`, as `effectsFor` gives them. */
export interface AppEffects<
  State,
  App extends Action,
  Key extends string = string,
  Subject extends object = object,
> extends BoundEffects<State, App, Key, Subject>,
    Omit<typeof effects, keyof BoundEffects<unknown, Action, string, object>> {}

/**
 * Every effect, typed for an app's own state, actions, permission keys and records.
 *
 * @example
 * ```ts
 * import { effectsFor } from '@typefit/saga';
 *
 * type State = { cart: string[] };
 * type Action = { type: 'cart/add'; id: string } | { type: 'cart/clear' };
 * const { select, take } = effectsFor<State, Action>();
 *
 * function* isInCart() {
 *   const { id } = yield* take('cart/add');
 *   return yield* select((state) => state.cart.includes(id));
 * }
 * ```
 */
export function effectsFor<
  State,
  App extends Action,
  Key extends string = string,
  Subject extends object = object,
>(): AppEffects<State, App, Key, Subject>;
export function effectsFor(): unknown {
  return { ...effects, withPermission };
}
