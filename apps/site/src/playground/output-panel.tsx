import type { ReactElement } from 'react';
import { Panel } from './panel.js';
import type { Run } from './use-run.js';

interface OutputPanelProps {
  run: Run | undefined;
  code: string;
}

function statusOf({ run, code }: OutputPanelProps): string {
  if (!run) return 'Press Run to see it.';
  if (!run.outcome) return 'Running…';
  return run.code === code ? run.outcome : 'The code has changed since this run.';
}

export function OutputPanel(props: OutputPanelProps): ReactElement {
  return (
    <Panel title="Output" status={statusOf(props)}>
      {props.run?.lines.map(({ tone, text }, index) => (
        <pre key={index} className="line" data-tone={tone}>
          {tone === 'passed' ? `✓ ${text}` : text}
        </pre>
      ))}
    </Panel>
  );
}
