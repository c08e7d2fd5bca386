import { type DependentPlugin, type PluginTypes, refuse } from '@typefit/core';
import { checkFunction, hasMethod } from '../../effect/checks.js';
import type { ResultOfToError } from '../model/settled-host.js';
import type { AnyRoutine } from '../model/types.js';
import { routineToolsOf } from './routine-tools.js';

export interface ErrorsOptions {
  /** Makes plain data of what a run threw. `failed` carries it, and has its type. */
  toError: (error: unknown) => unknown;
}

export interface ErrorsTypes extends PluginTypes {
  needs: AnyRoutine;
  options: ErrorsOptions;
  failed: { payload: ResultOfToError };
}

/**
 * A plugin with which `failed` carries your own error data, in place of a name and a message.
 *
 * @example
 * ```ts
 * import { createRoutine, withErrors } from '@typefit/saga';
 *
 * const load = createRoutine({
 *   name: 'page/load',
 *   async run(url: string) {
 *     const response = await fetch(url);
 *     if (!response.ok) throw response;
 *     return response.text();
 *   },
 *   plugins: [withErrors],
 *   toError: (error) => ({ status: error instanceof Response ? error.status : 0 }),
 * });
 * const statusOf = (action: ReturnType<typeof load.failed>): number => action.payload.status;
 * ```
 */
export const withErrors: DependentPlugin<ErrorsTypes> = (host, { toError }) => {
  checkFunction('toError', toError);
  routineToolsOf(host).mapError((thrown) => {
    const error = toError(thrown);
    if (hasMethod(error, 'then')) refuse("toError's result", 'data, not a promise', error);
    return error;
  });
};
