import { configureStore } from '@reduxjs/toolkit';
import { useSelector } from 'react-redux';
import createSagaMiddleware from 'redux-saga';
import { permissions } from '../sagas/effects.js';
import { rootSaga } from '../sagas/root.js';
import { sendJob } from '../sagas/send-job.js';
import { controls } from './controls.js';
import { endpoints } from './endpoints.js';
import { jobs } from './jobs.js';
import { log } from './log.js';

const sagas = createSagaMiddleware({ context: { permissions } });

export const store = configureStore({
  reducer: { controls, endpoints, jobs, log, sending: sendJob.reducer },
  middleware: (defaults) => defaults({ thunk: false }).concat(sagas),
});
sagas.run(rootSaga);

export const useAppSelector = useSelector.withTypes<ReturnType<typeof store.getState>>();
