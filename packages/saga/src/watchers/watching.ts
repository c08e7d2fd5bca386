import type { ForkEffect } from 'redux-saga/effects';
import type { SagaGenerator } from '../effect/types.js';
import type { FixedTask } from '../tasks/fixed-task.js';

/** What starting a watcher gives: its task. */
export type Watching = SagaGenerator<FixedTask<void>, ForkEffect<never>>;
