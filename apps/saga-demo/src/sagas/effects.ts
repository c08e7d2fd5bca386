import { createPermissions, effectsFor } from '@typefit/saga';
import type * as actions from '../state/actions.js';
import type { endpoints } from '../state/endpoints.js';
import type { jobs } from '../state/jobs.js';

interface State {
  endpoints: ReturnType<typeof endpoints>;
  jobs: ReturnType<typeof jobs>;
}

type Action =
  ReturnType<(typeof actions)[keyof typeof actions]> | { type: 'job/trigger'; payload: number };

type Key = 'job:send';

export const permissions = createPermissions<Key>({ grants: ['job:send'] });

export const { put, select, take, takeEvery, takeLatest, waitForPermission, withPermission } =
  effectsFor<State, Action, Key>();
