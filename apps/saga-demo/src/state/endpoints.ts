import { createReducer } from '@reduxjs/toolkit';
import { ENDPOINT_IDS } from '../../shared/model.js';
import { healthChosen, healthsReported, requestServed, weightChanged } from '../model/actions.js';
import type { Endpoints } from '../model/state.js';

const initial: Endpoints = {
  frankfurt: { weight: 5, health: 'healthy', served: 0 },
  virginia: { weight: 3, health: 'healthy', served: 0 },
  singapore: { weight: 2, health: 'healthy', served: 0 },
};

/** Jobs served under other odds would blur the chart. */
function restartCount(state: Endpoints): void {
  for (const id of ENDPOINT_IDS) state[id].served = 0;
}

export const endpoints = createReducer(initial, (builder) =>
  builder
    .addCase(weightChanged, (state, { payload }) => {
      state[payload.endpoint].weight = payload.weight;
      restartCount(state);
    })
    .addCase(healthChosen, (state, { payload }) => {
      state[payload.endpoint].health = payload.health;
      restartCount(state);
    })
    .addCase(healthsReported, (state, { payload }) => {
      for (const id of ENDPOINT_IDS) state[id].health = payload[id];
    })
    .addCase(requestServed, (state, { payload }) => {
      state[payload.endpoint].served++;
    }),
);
