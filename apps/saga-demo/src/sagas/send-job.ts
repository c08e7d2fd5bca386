import {
  call,
  callWeighted,
  cancelled,
  createRoutine,
  createWeightedTable,
  type SagaGenerator,
  TypefitError,
  withErrors,
  withKey,
  withRequests,
  withRetry,
  withStatus,
  withTimeout,
} from '@typefit/saga';
import { type EndpointId, TIMEOUT_MS } from '../../shared/model.js';
import * as actions from '../model/actions.js';
import { messageOf, postJob } from './api.js';
import { put, withPermission } from './effects.js';

export const routes = createWeightedTable<EndpointId>([]);

function* request(job: number, endpoint: EndpointId, signal: AbortSignal): SagaGenerator<void> {
  try {
    yield* put(actions.requestSent({ job, endpoint }));
    yield* call(postJob, endpoint, job, signal);
    yield* put(actions.requestServed({ job, endpoint }));
  } catch (error) {
    yield* put(actions.requestFailed({ job, endpoint, reason: messageOf(error) }));
    throw error;
  } finally {
    if (yield* cancelled()) yield* put(actions.requestAborted({ job, endpoint }));
  }
}

export const sendJob = createRoutine({
  name: 'job',
  run: (job: number, { signal }) =>
    callWeighted(routes, (endpoint) => request(job, endpoint, signal)),
  concurrency: 'every',
  plugins: [withTimeout, withRetry, withPermission, withStatus, withRequests, withErrors, withKey],
  timeoutMs: TIMEOUT_MS,
  retries: 3,
  // With every weight at 0 the table refuses to draw, and waiting would not mend that.
  shouldRetry: (error) => !(error instanceof TypefitError),
  permission: 'job:send',
  toError: (error) => ({ reason: messageOf(error) }),
  // Each job is its own key, so that one can be cancelled alone.
  keyOf: (job) => job,
});
