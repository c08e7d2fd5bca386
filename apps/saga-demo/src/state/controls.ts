import { createReducer } from '@reduxjs/toolkit';
import { permissionSwitched, streamSwitched } from '../model/actions.js';

export const controls = createReducer({ isStreaming: false, isAllowed: true }, (builder) =>
  builder
    .addCase(streamSwitched, (state, { payload }) => ({ ...state, isStreaming: payload }))
    .addCase(permissionSwitched, (state, { payload }) => ({ ...state, isAllowed: payload })),
);
