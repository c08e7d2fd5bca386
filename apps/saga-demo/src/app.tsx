import { DemoPage } from '@typefit/demo-kit/ui';
import type { ReactElement } from 'react';
import { DispatchCard } from './dispatch-card.js';
import { EndpointsCard } from './endpoints-card.js';
import { JobsCard } from './jobs-card.js';
import { LogCard } from './log-card.js';
import { ShareChart } from './share-chart.js';

export function App(): ReactElement {
  return (
    <DemoPage title="Job dispatcher" packageName="@typefit/saga">
      <div className="column">
        <DispatchCard />
        <EndpointsCard />
        <ShareChart />
      </div>
      <div className="column">
        <JobsCard />
        <LogCard />
      </div>
    </DemoPage>
  );
}
