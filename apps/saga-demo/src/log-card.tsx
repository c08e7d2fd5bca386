import { Card } from '@typefit/demo-kit/ui';
import type { ReactElement } from 'react';
import { Scroller } from './scroller.js';
import { useAppSelector } from './state/store.js';

const TONES = { failover: 'warn', retry: 'accent', abort: '', denied: 'bad', error: 'bad' };

export function LogCard(): ReactElement {
  const entries = useAppSelector((state) => state.log);
  return (
    <Card title="Log">
      <Scroller label="Log entries" placeholder="Failovers, retries and aborts show here.">
        {entries.map(({ id, kind, text }) => (
          <li key={id}>
            <span className={`tag ${TONES[kind]}`}>{kind}</span>
            <span>{text}</span>
          </li>
        ))}
      </Scroller>
    </Card>
  );
}
