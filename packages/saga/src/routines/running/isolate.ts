import { channel } from 'redux-saga';
import { take } from '../../actions/take.js';
import { call, spawn } from '../../calls/calls.js';
import type { SagaGenerator } from '../../effect/types.js';
import type { FixedTask } from '../../tasks/fixed-task.js';
import { cancel, join } from '../../tasks/tasks.js';
import { callToTheEnd } from './call-to-the-end.js';

type Settled = { value: unknown } | { error: unknown };

function* stop(task: FixedTask<Settled>): SagaGenerator<void> {
  yield* cancel(task);
}

function* runDetached<Args extends unknown[]>(
  work: (...args: Args) => unknown,
  args: Args,
  onNoValue?: () => void,
): SagaGenerator<unknown> {
  // The work waits until we hold its task, because its very first step may get us cancelled.
  const go = channel<true>();
  const task = yield* spawn(function* settle(): SagaGenerator<Settled> {
    yield* take(go);
    try {
      return { value: yield* call(callToTheEnd<Args>, work, args) };
    } catch (error) {
      return { error };
    }
  });

  let settled: Settled | undefined;
  try {
    yield* call(go.put, true);
    settled = yield* join(task);
    if ('error' in settled) throw settled.error;
    return settled.value;
  } finally {
    if (!settled || 'error' in settled) onNoValue?.();
    if (task.isRunning()) yield* spawn(stop, task);
  }
}

/**
 * Like `callToTheEnd`, but safe to cancel. When a `finally` block throws during a
 * cancellation, redux-saga skips the clean-up of every caller and ends the saga that cancelled.
 * Here the work is a detached task, stopped by another, so the error only reaches `onError`.
 *
 * `onNoValue` runs if the work fails, and just before it is cancelled.
 */
export function isolate<Args extends unknown[]>(
  work: (...args: Args) => unknown,
  args: Args,
  onNoValue?: () => void,
): SagaGenerator<unknown> {
  // Not a bare generator: after a `finally` that yields, `yield*` would resume a cancelled caller.
  return call(runDetached<Args>, work, args, onNoValue);
}
