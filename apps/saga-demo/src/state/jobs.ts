import { createReducer } from '@reduxjs/toolkit';
import { requestSent } from '../model/actions.js';
import type { Jobs, Stage } from '../model/state.js';
import { sendJob } from '../sagas/send-job.js';

const KEPT = 20;

const initial: Jobs = {
  recent: [],
  counts: { running: 0, done: 0, failed: 0, cancelled: 0 },
  nextId: 1,
};

function end({ recent, counts }: Jobs, ended: number, stage: Stage): void {
  const job = recent.find(({ id }) => id === ended);
  if (job) job.stage = stage;
  counts.running--;
  counts[stage]++;
}

export const jobs = createReducer(initial, (builder) =>
  builder
    .addCase(sendJob.started, (state, { meta: { payload: id } }) => {
      const kept = state.recent.filter(
        ({ stage }, index) => index < KEPT - 1 || stage === 'running',
      );
      state.recent = [{ id, stage: 'running', route: [] }, ...kept];
      state.counts.running++;
      state.nextId = id + 1;
    })
    .addCase(requestSent, ({ recent }, { payload }) => {
      recent.find(({ id }) => id === payload.job)?.route.push(payload.endpoint);
    })
    .addCase(sendJob.succeeded, (state, { meta }) => end(state, meta.payload, 'done'))
    .addCase(sendJob.failed, (state, { meta }) => end(state, meta.payload, 'failed'))
    .addCase(sendJob.cancelled, (state, { meta }) => end(state, meta.payload, 'cancelled')),
);
