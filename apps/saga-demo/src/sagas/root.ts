import { all, call, delay, race, type SagaGenerator } from '@typefit/saga';
import { ENDPOINT_IDS, type HealthReport } from '../../shared/model.js';
import { healthsReported, serverUnreachable, streamSwitched } from '../model/actions.js';
import { getHealths, messageOf, putHealth } from './api.js';
import {
  permissions,
  put,
  select,
  take,
  takeEvery,
  takeLatest,
  waitForPermission,
} from './effects.js';
import { routes, sendJob } from './send-job.js';

export const BATCH_SIZE = 10;

// A browser opens six connections to one host, so jobs sent all at once would only queue.
const PACE_MS = 150;

function* sendOne(): SagaGenerator<void> {
  yield* put(sendJob.trigger(yield* select((state) => state.jobs.nextId)));
  yield* delay(PACE_MS);
}

function* sendBatch(): SagaGenerator<void> {
  for (let sent = 0; sent < BATCH_SIZE; sent++) yield* sendOne();
}

function* sendStream(): SagaGenerator<void> {
  while (true) {
    yield* waitForPermission('job:send');
    yield* sendOne();
  }
}

function* copyWeights(): SagaGenerator<void> {
  const endpoints = yield* select((state) => state.endpoints);
  for (const id of ENDPOINT_IDS) routes.set(id, endpoints[id].weight);
}

function* showHealths(ask: () => Promise<HealthReport>): SagaGenerator<void> {
  try {
    yield* put(healthsReported(yield* call(ask)));
  } catch (error) {
    yield* put(serverUnreachable(messageOf(error)));
  }
}

export function* rootSaga(): SagaGenerator<void> {
  yield* copyWeights();
  yield* all([
    sendJob.saga(),
    showHealths(getHealths),
    takeEvery('controls/batchRequested', () =>
      race([sendBatch(), take([sendJob.cancel, sendJob.denied])]),
    ),
    takeLatest('controls/streamSwitched', ({ payload: isOn }) => isOn && sendStream()),
    takeEvery(sendJob.cancel, () => put(streamSwitched(false))),
    takeEvery('controls/permissionSwitched', ({ payload: isAllowed }) =>
      permissions.update({ grants: isAllowed ? ['job:send'] : [] }),
    ),
    takeEvery('endpoints/weightChanged', copyWeights),
    takeLatest('endpoints/healthChosen', ({ payload }) =>
      showHealths(() => putHealth(payload.endpoint, payload.health)),
    ),
  ]);
}
