import type { CallEffect, CpsEffect, ForkEffect } from 'redux-saga/effects';
import type { CallResult, SagaGenerator } from '../../effect/types.js';
import type { FixedTask } from '../../tasks/fixed-task.js';

export interface Effects<Result> {
  call: SagaGenerator<Result, CallEffect<Result>>;
  fork: SagaGenerator<FixedTask<Result>, ForkEffect<Result>>;
  cps: SagaGenerator<Result, CpsEffect<Result>>;
}

export type Starting = 'call' | 'fork';

export type Calling<Kind extends Starting, Returned> = Effects<CallResult<Returned>>[Kind];
