import { Card, Switch } from '@typefit/demo-kit/ui';
import type { ReactElement } from 'react';
import { useDispatch } from 'react-redux';
import { batchRequested, permissionSwitched, streamSwitched } from './model/actions.js';
import { BATCH_SIZE } from './sagas/root.js';
import { sendJob } from './sagas/send-job.js';
import { useAppSelector } from './state/store.js';

const STATUS_TONES = { idle: '', pending: 'accent', succeeded: 'good', failed: 'bad' };

export function DispatchCard(): ReactElement {
  const dispatch = useDispatch();
  const { isStreaming, isAllowed } = useAppSelector((state) => state.controls);
  const counts = useAppSelector((state) => state.jobs.counts);
  const status = useAppSelector((state) => state.sending.status);

  return (
    <Card
      title="Dispatch"
      actions={<span className={`tag ${STATUS_TONES[status]}`}>{status}</span>}
    >
      <div className="row commands">
        <button type="button" className="primary" onClick={() => dispatch(batchRequested())}>
          Send {BATCH_SIZE} jobs
        </button>
        <button type="button" onClick={() => dispatch(sendJob.cancel())}>
          Cancel all
        </button>
        <Switch checked={isStreaming} onChange={(isOn) => dispatch(streamSwitched(isOn))}>
          Keep sending
        </Switch>
        <Switch checked={isAllowed} onChange={(isOn) => dispatch(permissionSwitched(isOn))}>
          Permission to send
        </Switch>
      </div>
      <dl className="counts">
        {Object.entries(counts).map(([stage, count]) => (
          <div key={stage}>
            <dt className="muted">{stage}</dt>
            <dd>{count}</dd>
          </div>
        ))}
      </dl>
    </Card>
  );
}
