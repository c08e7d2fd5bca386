import { Card } from '@typefit/demo-kit/ui';
import type { ReactElement } from 'react';
import { useDispatch } from 'react-redux';
import { ENDPOINT_NAMES } from '../shared/model.js';
import { sendJob } from './sagas/send-job.js';
import { Scroller } from './scroller.js';
import { useAppSelector } from './state/store.js';

const TONES = { running: 'accent', done: 'good', failed: 'bad', cancelled: '' };

export function JobsCard(): ReactElement {
  const dispatch = useDispatch();
  const jobs = useAppSelector((state) => state.jobs.recent);

  return (
    <Card title="Jobs">
      <Scroller label="Recent jobs" placeholder="Send some jobs to see where they go.">
        {jobs.map(({ id, stage, route }) => (
          <li key={id}>
            <span className={`tag ${TONES[stage]}`}>{stage}</span>
            <span>
              Job {id}{' '}
              <span className="muted">{route.map((stop) => ENDPOINT_NAMES[stop]).join(' → ')}</span>
            </span>
            {stage === 'running' && (
              <button
                type="button"
                className="quiet"
                aria-label={`Cancel job ${id}`}
                onClick={({ currentTarget }) => {
                  // The button is about to go, and must not take the keyboard's place with it.
                  currentTarget.closest('ol')?.focus();
                  dispatch(sendJob.cancelKey(id));
                }}
              >
                Cancel
              </button>
            )}
          </li>
        ))}
      </Scroller>
    </Card>
  );
}
