import { type ReactElement, type ReactNode, useId } from 'react';

interface PanelProps {
  title: string;
  /** Beside the title, and read out when it changes. */
  status?: string | undefined;
  children: ReactNode;
}

export function Panel({ title, status, children }: PanelProps): ReactElement {
  const titleId = useId();
  return (
    <section className="panel" aria-labelledby={titleId}>
      <header>
        <strong id={titleId}>{title}</strong>
        <span role="status">{status}</span>
      </header>
      {/* biome-ignore lint/a11y/noNoninteractiveTabindex: a keyboard must be able to scroll it */}
      <div className="panel-body" tabIndex={0}>
        {children}
      </div>
    </section>
  );
}
