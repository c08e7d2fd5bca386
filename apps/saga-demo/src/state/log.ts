import type { Action } from '@reduxjs/toolkit';
import { ENDPOINT_NAMES } from '../../shared/model.js';
import { requestAborted, requestFailed, serverUnreachable } from '../model/actions.js';
import { sendJob } from '../sagas/send-job.js';

export interface Entry {
  id: number;
  kind: 'failover' | 'retry' | 'abort' | 'denied' | 'error';
  text: string;
}

const KEPT = 60;

function describe(action: Action): Omit<Entry, 'id'> | undefined {
  if (requestFailed.match(action)) {
    return { kind: 'failover', text: `Job ${action.payload.job}: ${action.payload.reason}` };
  }
  if (requestAborted.match(action)) {
    const { job, endpoint } = action.payload;
    return { kind: 'abort', text: `Job ${job}: stopped waiting for ${ENDPOINT_NAMES[endpoint]}.` };
  }
  if (sendJob.retrying.match(action)) {
    const { attempt, error } = action.payload;
    return {
      kind: 'retry',
      text: `Job ${action.meta.payload}, after attempt ${attempt}: ${error.message}`,
    };
  }
  if (sendJob.failed.match(action)) {
    return { kind: 'error', text: `Job ${action.meta.payload} failed: ${action.payload.reason}` };
  }
  if (serverUnreachable.match(action)) {
    return { kind: 'error', text: `The server did not answer: ${action.payload}` };
  }
  if (!sendJob.denied.match(action)) return undefined;
  return { kind: 'denied', text: `Job ${action.meta.payload} lacks the permission job:send.` };
}

/** Newest first. */
export function log(entries: Entry[] = [], action: Action): Entry[] {
  const entry = describe(action);
  if (!entry) return entries;
  return [{ ...entry, id: (entries[0]?.id ?? 0) + 1 }, ...entries].slice(0, KEPT);
}
