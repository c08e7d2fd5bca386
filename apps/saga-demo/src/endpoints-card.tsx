import { Card, Select } from '@typefit/demo-kit/ui';
import { type ReactElement, useId } from 'react';
import { useDispatch } from 'react-redux';
import {
  ENDPOINT_IDS,
  ENDPOINT_NAMES,
  type EndpointId,
  HEALTHS,
  TIMEOUT_MS,
} from '../shared/model.js';
import { healthChosen, weightChanged } from './model/actions.js';
import { useAppSelector } from './state/store.js';

function Endpoint({ endpoint }: { endpoint: EndpointId }): ReactElement {
  const dispatch = useDispatch();
  const { weight, health } = useAppSelector((state) => state.endpoints[endpoint]);
  const sliderId = useId();

  return (
    <fieldset className={`endpoint ${health}`}>
      <legend>{ENDPOINT_NAMES[endpoint]}</legend>
      <div className="field">
        <label htmlFor={sliderId}>
          Weight <span aria-hidden="true">{weight}</span>
        </label>
        <input
          id={sliderId}
          type="range"
          min={0}
          max={10}
          value={weight}
          onChange={({ target }) =>
            dispatch(weightChanged({ endpoint, weight: target.valueAsNumber }))
          }
        />
      </div>
      <Select
        label="Health"
        options={HEALTHS}
        value={health}
        onChange={(chosen) => dispatch(healthChosen({ endpoint, health: chosen }))}
      />
    </fieldset>
  );
}

export function EndpointsCard(): ReactElement {
  return (
    <Card title="Endpoints">
      <p className="muted">
        A job fails over from a broken endpoint. At a slow one it is aborted after{' '}
        {TIMEOUT_MS / 1000} s, and retried.
      </p>
      <div className="endpoints">
        {ENDPOINT_IDS.map((id) => (
          <Endpoint key={id} endpoint={id} />
        ))}
      </div>
    </Card>
  );
}
