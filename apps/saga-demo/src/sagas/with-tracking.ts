import { call, cancel, type Routine, race, type SagaGenerator } from '@typefit/saga';
import { messageOf } from '../api.js';
import { jobCancelRequested, jobEnded, jobStarted } from '../state/actions.js';
import { put, take } from './effects.js';

/** A cancellation spreads to the caller, so this ends the run that races it. */
function* cancelOnRequest(job: number): SagaGenerator<void> {
  yield* take((action) => jobCancelRequested.match(action) && action.payload === job);
  yield* cancel();
}

/** A plugin of the app's own. It reports on each job, and lets one be cancelled alone. */
export function withTracking(host: Routine<string, number, void>): void {
  host.wrap(
    (next) =>
      function* tracked(job) {
        let ending = jobEnded({ job, outcome: 'cancelled' });
        try {
          yield* put(jobStarted(job));
          yield* race([next(job), call(cancelOnRequest, job)]);
          ending = jobEnded({ job, outcome: 'done' });
        } catch (error) {
          ending = jobEnded({ job, outcome: 'failed', reason: messageOf(error) });
          throw error;
        } finally {
          yield* put(ending);
        }
      },
  );
}
