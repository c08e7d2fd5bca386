import { createPermissions, effectsFor } from '@typefit/saga';
import type * as actions from '../model/actions.js';
import type { Endpoints, Jobs } from '../model/state.js';

interface State {
  endpoints: Endpoints;
  jobs: Jobs;
}

type Action =
  ReturnType<(typeof actions)[keyof typeof actions]> | { type: 'job/trigger'; payload: number };

type Key = 'job:send';

export const permissions = createPermissions<Key>({ grants: ['job:send'] });

export const { put, select, take, takeEvery, takeLatest, waitForPermission, withPermission } =
  effectsFor<State, Action, Key>();
