import { createReducer } from '@reduxjs/toolkit';
import type { EndpointId } from '../../shared/model.js';
import { jobEnded, jobStarted, type Outcome, requestSent } from './actions.js';

export type Stage = 'running' | Outcome;

export interface Job {
  id: number;
  stage: Stage;
  /** The endpoints that were tried, in order. */
  route: EndpointId[];
}

interface Jobs {
  /** Newest first: the last few, and every older one that still runs. */
  recent: Job[];
  counts: Record<Stage, number>;
  nextId: number;
}

const KEPT = 20;

const initial: Jobs = {
  recent: [],
  counts: { running: 0, done: 0, failed: 0, cancelled: 0 },
  nextId: 1,
};

export const jobs = createReducer(initial, (builder) =>
  builder
    .addCase(jobStarted, (state, { payload: id }) => {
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
    .addCase(jobEnded, ({ recent, counts }, { payload }) => {
      const job = recent.find(({ id }) => id === payload.job);
      if (job) job.stage = payload.outcome;
      counts.running--;
      counts[payload.outcome]++;
    }),
);
