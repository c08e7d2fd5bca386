import { Card } from '@typefit/demo-kit/ui';
import { createWeightedTable } from '@typefit/saga';
import type { ReactElement } from 'react';
import { ENDPOINT_IDS, ENDPOINT_NAMES } from '../shared/model.js';
import { useAppSelector } from './state/store.js';

function Bar({ kind, share }: { kind: 'expected' | 'observed'; share: number }): ReactElement {
  const percent = `${Math.round(share * 100)}%`;
  return (
    <div className={`bar ${kind}`}>
      <span className="track">
        <span className="fill" style={{ width: percent }} />
      </span>
      <span>
        {percent} <span className="muted">{kind}</span>
      </span>
    </div>
  );
}

export function ShareChart(): ReactElement {
  const endpoints = useAppSelector((state) => state.endpoints);
  const total = ENDPOINT_IDS.reduce((sum, id) => sum + endpoints[id].served, 0);
  // Failovers and retries hand an unhealthy endpoint's share to the others, by weight.
  const healthy = ENDPOINT_IDS.filter((id) => endpoints[id].health === 'healthy');
  const odds = createWeightedTable(
    healthy.map((item) => ({ item, weight: endpoints[item].weight })),
  );

  return (
    <Card
      title="Share of jobs"
      actions={<span className="muted">{total} served since the last change</span>}
    >
      <ul className="shares">
        {ENDPOINT_IDS.map((id) => (
          <li key={id}>
            <strong>{ENDPOINT_NAMES[id]}</strong>
            <Bar kind="expected" share={odds.probability(id)} />
            <Bar kind="observed" share={total && endpoints[id].served / total} />
          </li>
        ))}
      </ul>
    </Card>
  );
}
