import type { ReactElement } from 'react';
import type { CompilerClient } from './compiler-client.js';
import { Panel } from './panel.js';
import type { Run } from './use-run.js';
import { useWaitingWords } from './use-waiting-words.js';

interface OutputPanelProps {
  run: Run | undefined;
  code: string;
  compiler: CompilerClient;
}

function statusOf({ run, code }: OutputPanelProps, waiting: string): string {
  if (!run) return 'Press Run to see it.';
  if (!run.outcome) return waiting;
  return run.code === code ? run.outcome : 'The code has changed since this run.';
}

export function OutputPanel(props: OutputPanelProps): ReactElement {
  const waiting = useWaitingWords(props.compiler, 'Running…');
  return (
    <Panel title="Output" status={statusOf(props, waiting)}>
      {props.run?.lines.map(({ tone, text }, index) => (
        <pre key={index} className="line" data-tone={tone}>
          {tone === 'passed' ? `✓ ${text}` : text}
        </pre>
      ))}
    </Panel>
  );
}
